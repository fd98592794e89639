/** The address of each export's entry in the reference, by its name. */
export type ApiAddresses = ReadonlyMap<string, string>;

/** Code blocks, headings and links come in the alternatives too, so that they are passed over. */
const NAME_OR_OTHER =
  /^ *(`{3,})[^]*?^ *\1$|^#.*|\[(?:[^[\]`]|`[^`]*`)*\]\([^)]*\)|``.*?``|`(\w+)(?:\([^`]*\))?`|`[^`]*`/gm;

/** Links each name in running text that the reference has an entry for. */
export function withApiLinks(markdown: string, addresses: ApiAddresses): string {
  return markdown.replace(NAME_OR_OTHER, (whole, _fence, name: string | undefined) => {
    const address = name === undefined ? undefined : addresses.get(name);
    return address === undefined ? whole : `[${whole}](${address})`;
  });
}

/** The exports that some code mentions, as links. */
export function linksIn(code: string, addresses: ApiAddresses, except?: string): string[] {
  const names = new Set(
    code.replace(/\/\/.*|\/\*[^]*?\*\//g, '').match(/(?<![.\w])\w+(?!\??:|\w)/g),
  );
  return [...names]
    .filter((name) => name !== except && addresses.has(name))
    .map((name) => `[\`${name}\`](${addresses.get(name) ?? ''})`);
}
