import { gzipSync, Inflate, strFromU8, strToU8 } from 'fflate';
import { parse } from 'jsonc-parser';

import {
  documentsOf,
  isRecord,
  type PlaygroundState,
  PRESETS,
  type SourceFile,
  stateOf,
  TYPESCRIPT_VERSIONS,
  unusedFileName,
  whyNotFileName,
} from './state';

const GZIP_HEADER_BYTES = 10;
const GZIP_TRAILER_BYTES = 8;
/** A short link can unpack to gigabytes. */
const MOST_BYTES = 8_000_000;

export interface OpenedLink {
  /** Absent if the link holds no code that can be read. */
  readonly state?: PlaygroundState;
  readonly problem?: string;
}

/** The part of a link from its `#`. docs/playground.md describes the format. */
export function fragmentOf(state: PlaygroundState): string {
  // The code comes first, so that it is what survives when a link is cut short.
  const { files, ...settings } = state;
  const bytes = gzipSync(strToU8(JSON.stringify({ files, ...settings })), { mtime: 0 });
  const base64 = btoa(strFromU8(bytes, true));
  return `#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Reads as much of a link as can be read. */
export function openFragment(fragment: string): OpenedLink {
  if (fragment.length <= 1) return {};
  const [, version, payload = ''] = /^#v(\d+)(?:=|%3D)([\w-]*)/.exec(fragment) ?? [];
  if (version !== undefined && version !== '1') {
    return {
      problem: `This link is in format ${version}, and this playground reads format 1. Open it in a newer playground.`,
    };
  }
  const { text, isWhole } = unpack(payload);
  const data: unknown = parse(text);
  const read = isRecord(data) ? readState(data) : undefined;
  if (!read) {
    return { problem: 'This link is damaged, and no code can be read from it. Copy it again.' };
  }
  if (isWhole && read.isExact) return { state: read.state };
  return {
    state: read.state,
    problem:
      'This link is damaged or cut short. Here is what could be read, with default settings for the rest. Copy the link again to get all of it.',
  };
}

function unpack(payload: string): { text: string; isWhole: boolean } {
  // One character over a multiple of four holds no whole byte.
  const base64 = payload.length % 4 === 1 ? payload.slice(0, -1) : payload;
  const bytes = strToU8(atob(base64.replaceAll('-', '+').replaceAll('_', '/')), true);
  const decoder = new TextDecoder();
  let text = '';
  const inflate = new Inflate((chunk) => (text += decoder.decode(chunk, { stream: true })));
  try {
    for (let at = GZIP_HEADER_BYTES; at < bytes.length && text.length < MOST_BYTES; at += 256) {
      inflate.push(bytes.subarray(at, at + 256));
    }
  } catch {
    return { text, isWhole: false };
  }
  // The trailer is the text's checksum and length, which fflate writes but does not check.
  const trailerOf = (gzip: Uint8Array): string => gzip.subarray(-GZIP_TRAILER_BYTES).join();
  return { text, isWhole: trailerOf(bytes) === trailerOf(gzipSync(strToU8(text), { level: 0 })) };
}

function readState(
  data: Record<string, unknown>,
): { state: PlaygroundState; isExact: boolean } | undefined {
  const given: unknown[] = Array.isArray(data.files) ? data.files : [];
  const files = readFiles(given);
  if (files.length === 0) return undefined;
  const defaults = stateOf(files);
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined;
  const settings = {
    config: text(data.config) ?? defaults.config,
    tsconfig: text(data.tsconfig) ?? defaults.tsconfig,
    preset: PRESETS.find((name) => name === data.preset) ?? defaults.preset,
    typescript: TYPESCRIPT_VERSIONS.find((name) => name === data.typescript) ?? defaults.typescript,
    active: documentsOf(defaults).find(({ name }) => name === data.active)?.name ?? defaults.active,
  };
  const isExact =
    given.every((file, index) => isRecord(file) && file.name === files[index]?.name) &&
    Object.entries(settings).every(([key, value]) => !(key in data) || data[key] === value);
  return { state: { files, ...settings }, isExact };
}

/** Code under a bad or repeated name is kept, under a new one. */
function readFiles(given: readonly unknown[]): SourceFile[] {
  const files: SourceFile[] = [];
  for (const { name, code } of given.filter(isRecord)) {
    if (typeof code !== 'string') continue;
    const isUsable = typeof name === 'string' && whyNotFileName(name, files) === undefined;
    files.push({ name: isUsable ? name : unusedFileName(files, 'recovered'), code });
  }
  return files;
}
