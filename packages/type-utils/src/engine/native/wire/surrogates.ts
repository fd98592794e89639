// The compiler refuses half a surrogate pair in a request, and garbles one in a response.

const LONE_SURROGATE = /\p{Surrogate}/gu;
/** The compiler keeps one as three bytes, and sends a replacement character for each. */
const GARBLED = '\uFFFD\uFFFD\uFFFD';

/** A name or a string as the compiler would send it. */
export function garbled(text: string): string {
  return text.replace(LONE_SURROGATE, GARBLED);
}

export function isGarbled(text: string): boolean {
  return text.includes(GARBLED);
}

/** JSON that the compiler accepts. A text keeps its length, and so its positions. */
export function withoutLoneSurrogates(json: string): string {
  // `JSON.stringify` escapes a surrogate only if it stands alone.
  if (!json.includes('\\ud')) return json;
  return json.replace(/\\(?:ud[89a-f]..|.)/g, (escape) => (escape.length > 2 ? '\uFFFD' : escape));
}

/** The value of a string literal type, from the compiler's print of it, which has escapes. */
export function valueOfPrinted(printed: string): string | undefined {
  try {
    const value: unknown = JSON.parse(printed);
    return typeof value === 'string' ? value : undefined;
  } catch {
    return undefined;
  }
}
