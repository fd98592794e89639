// The patches that let typescript-eslint's parser, utilities and tester run beside TypeScript 7.
import fs from 'node:fs';
import path from 'node:path';

import type { OnResolveArgs, OnResolveResult } from 'esbuild';

import type { Patch } from './patch';

export function parserStack(packageFolder: string): Patch[] {
  const utils = ({ importer }: OnResolveArgs): OnResolveResult => {
    if (packageFolder !== 'type-utils') return external('@veritype/type-utils/eslint');
    return path.basename(importer) === 'eslint.ts'
      ? shim('lazy-utils.cjs')
      : external('./eslint.js');
  };
  return [
    redirect('classic-compiler', ['parser'], /^typescript(\/lib\/tsserverlibrary)?$/, () =>
      shim('typescript.cjs'),
    ),
    redirect('shared-utils', ['type-utils'], /^@typescript-eslint\/utils$/, utils),
    redirect('our-parser', ['rule-tester'], /^@typescript-eslint\/parser$/, () =>
      packageFolder === 'parser' ? undefined : external('@veritype/parser'),
    ),
    visibleDefaultParser,
  ];
}

/** The tester names its default parser through a constant, where esbuild cannot see it. */
const visibleDefaultParser: Patch = {
  name: 'visible-default-parser',
  neededIn: ['rule-tester'],
  setup(builder, applied) {
    builder.onLoad({ filter: /rule-tester[\\/]dist[\\/]RuleTester\.js$/ }, ({ path: file }) => {
      const source = fs.readFileSync(file, 'utf8');
      const contents = source.replace(
        'require(TYPESCRIPT_ESLINT_PARSER)',
        'require("@typescript-eslint/parser")',
      );
      if (contents !== source) applied();
      return { contents };
    });
  },
};

function redirect(
  name: string,
  neededIn: readonly string[],
  filter: RegExp,
  resolve: (args: OnResolveArgs) => OnResolveResult | undefined,
): Patch {
  return {
    name,
    neededIn,
    setup(builder, applied) {
      builder.onResolve({ filter }, (args) => {
        const result = resolve(args);
        if (result) applied();
        return result;
      });
    },
  };
}

function external(specifier: string): OnResolveResult {
  return { path: specifier, external: true };
}

function shim(name: string): OnResolveResult {
  return { path: path.join(__dirname, 'shims', name) };
}
