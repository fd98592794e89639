/** A case whose reports are marked in its code, as in `let «name»;`. They all have one message. */
export function marked<const Id extends string, const Suggestion extends string = never>(
  messageId: Id,
  text: string,
  suggestion?: [messageId: Suggestion, output: string],
) {
  const plain = (part: string) => part.replaceAll(/[«»]/g, '');
  const placeOf = (offset: number) => {
    const lines = plain(text.slice(0, offset)).split('\n');
    return { line: lines.length, column: (lines.at(-1) ?? '').length + 1 };
  };
  const suggestions = suggestion ? [{ messageId: suggestion[0], output: suggestion[1] }] : [];
  const errors = [...text.matchAll(/«[^»]*»/g)].map(({ 0: match, index }) => {
    const end = placeOf(index + match.length);
    return { messageId, ...placeOf(index), endLine: end.line, endColumn: end.column, suggestions };
  });
  return { code: plain(text), errors };
}
