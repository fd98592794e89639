import { createRequire } from 'node:module';

import type { RawNode } from './raw-node';

interface Oxc {
  parseSync(name: string, code: string, options: object): { program: RawNode; errors: unknown[] };
  rawTransferSupported(): boolean;
}

export type Language = 'dts' | 'jsx' | 'ts' | 'tsx';

let oxc: Oxc | null | undefined;

/** Oxc's tree; undefined if oxc is not installed, or has any complaint. */
export function rawTreeOf(code: string, lang: Language): RawNode | undefined {
  if (oxc === undefined) oxc = load();
  if (!oxc) return undefined;
  const { program, errors } = oxc.parseSync('file', code, {
    lang,
    astType: 'ts',
    sourceType: 'module',
    preserveParens: false,
    showSemanticErrors: true,
    rawTransfer: oxc.rawTransferSupported(),
  });
  return errors.length === 0 ? program : undefined;
}

function load(): Oxc | null {
  try {
    // Out of a bundler's sight, so that the parser can be bundled for a browser.
    return createRequire(__filename)('oxc-parser') as Oxc;
  } catch {
    return null;
  }
}
