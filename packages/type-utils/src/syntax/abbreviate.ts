const MAX_LENGTH = 48;

/**
 * Source text on one short line, for a message.
 *
 * @example
 * context.report({ node, messageId: 'wrongType', data: { type: abbreviate(type.text) } });
 */
export function abbreviate(text: string): string {
  const line = text
    .slice(0, MAX_LENGTH * 8)
    .replace(/\s*\n\s*(?=\??\.)/g, '')
    .replace(/\s+/g, ' ');
  if (line.length <= MAX_LENGTH) return line;
  // Cutting between the halves of a surrogate pair would leave a broken character.
  return `${line.slice(0, MAX_LENGTH - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
