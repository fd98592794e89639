import { isScript } from '@veritype/type-utils/internal';
import MagicString from 'magic-string';

import type { Migration } from './migration';
import { parseSource } from './module-source';
import { isOurs, PEER_PREFIX } from './peer';

const DISABLING =
  /^(?<open>(?:\/\/|\/\*|<!--)\s*)(?<verb>eslint-(?:enable|disable(?:-line|-next-line)?)\s+)(?<list>[^]*?)(?<reason>\s-{2,}\s[^]*?)?(?<close>\s*(?:\*\/|-->)?)$/;
const CONFIGURING = /^(\/\*|<!--)\s*eslint\s/;
const PEER_RULE = /@typescript-eslint\/([\w-]+)/g;
/** For the files that our parser cannot read, such as Vue's. */
const LIKELY_DIRECTIVE = /\/\/\s*eslint-.*|\/\*\s*eslint[^]*?\*\/|<!--\s*eslint[^]*?-->/g;

/** Renames the rules in a file's ESLint comments, and takes out those that we lack. */
export function migrateComments(file: string, text: string): Migration {
  const code = new MagicString(text);
  const losses: Migration['losses'][number][] = [];
  for (const [start, end] of commentRanges(file, text)) {
    const comment = text.slice(start, end);
    if (!comment.includes(PEER_PREFIX)) continue;
    const { moved, lacking } = moveComment(comment);
    const line = text.slice(0, start).split('\n').length;
    losses.push(...lacking.map((what) => ({ line, what })));
    if (moved === '') code.remove(...withItsSpace(text, start, end));
    else if (moved !== comment) code.overwrite(start, end, moved);
  }
  return { text: code.toString(), losses };
}

function commentRanges(file: string, text: string): (readonly [number, number])[] {
  try {
    if (isScript(file))
      return parseSource(file, text)
        .getAllComments()
        .map(({ range }) => range);
  } catch {
    // A syntax error elsewhere in the file does not make its comments any less outdated.
  }
  return [...text.matchAll(LIKELY_DIRECTIVE)].map(({ 0: { length }, index }) => [
    index,
    index + length,
  ]);
}

function moveComment(comment: string): { moved: string; lacking: string[] } {
  if (CONFIGURING.test(comment)) {
    const lacking = lackingIn(comment).map(
      (rule) => `Veritype has no rule ${rule}: take it out of this comment`,
    );
    return { moved: renamed(comment), lacking };
  }
  const {
    open,
    verb = '',
    list = '',
    reason = '',
    close = '',
  } = DISABLING.exec(comment)?.groups ?? {};
  if (open === undefined) return { moved: comment, lacking: [] };
  const lacking = lackingIn(list).map(
    (rule) => `Veritype has no rule ${rule}, so the comment no longer names it`,
  );
  const kept = list.split(',').filter((id) => id.trim() !== '' && lackingIn(id).length === 0);
  if (kept.length > 0) {
    return { moved: open + verb + renamed(kept.join()).trim() + reason + close, lacking };
  }
  // With no rule left it would disable them all. Its reason stays, as a plain comment.
  const remark = reason.replace(/^\s-+\s+/, '');
  return { moved: remark === '' ? '' : open + remark + close, lacking };
}

function renamed(text: string): string {
  return text.replace(PEER_RULE, (id, rule: string) => (isOurs(rule) ? `@veritype/${rule}` : id));
}

function lackingIn(text: string): string[] {
  return [...text.matchAll(PEER_RULE)].map(([, rule = '']) => rule).filter((rule) => !isOurs(rule));
}

/** A comment's range, grown to its whole line if it is alone there. */
function withItsSpace(text: string, start: number, end: number): [number, number] {
  const lead = text.slice(text.lastIndexOf('\n', start) + 1, start);
  const rest = /^[ \t]*(\r?\n|$)/.exec(text.slice(end))?.[0];
  if (rest === undefined) return [start, end];
  const spaceStart = start - (lead.length - lead.trimEnd().length);
  return [spaceStart, lead.trim() === '' ? end + rest.length : end];
}
