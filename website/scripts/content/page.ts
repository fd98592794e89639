import type { Widgets } from '../../src/page-data';

export interface Page {
  /** Its path on the site and among the generated files, such as `docs/presets`. */
  readonly id: string;
  /** The file that its relative links start from. */
  readonly source: string;
  readonly markdown: string;
  readonly description?: string;
  /** A rule's messages, by which search finds its page. */
  readonly messages?: readonly string[];
}

export function widget<Name extends keyof Widgets>(name: Name, data: Widgets[Name]): string {
  return `\`\`\`${name}\n${JSON.stringify(data)}\n\`\`\``;
}
