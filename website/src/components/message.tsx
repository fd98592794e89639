import type { ReactNode } from 'react';

/** A message as text, with what it has between backticks set as code. */
export function Message({ text }: { readonly text: string }): ReactNode {
  return text
    .split(/`([^`]+)`/)
    .map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>));
}
