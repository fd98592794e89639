import path from 'node:path';

import * as parser from '@veritype/parser';
import type { ProjectSetup } from '@veritype/rule-tester';
import { Linter } from 'eslint';

import { scratchFile } from '../../rule-tester/src/scratch-project';
import type { EngineName } from '../src/engine/driver';
import { getTypes } from '../src/engine/get-types';
import type { Types } from '../src/engine/types';
import type { TSESTree } from '../src/eslint';
import { forEachNode } from '../src/syntax/traverse';

export const ENGINES: EngineName[] = ['classic', 'native'];

export interface Inspection {
  types: Types;
  /** The outermost node with this text, at its last occurrence. */
  find: (text: string) => TSESTree.Node;
}

/** Runs `read` inside a rule, as the only way to get at `Types` is through ESLint. */
export function inspect<Result>(
  engine: EngineName,
  code: string,
  read: (inspection: Inspection) => Result,
  setup: ProjectSetup & { filename?: string } = {},
): Result {
  const filename = scratchFile(setup.filename ?? 'file.ts', setup);
  const results: Result[] = [];
  const create = (context: Parameters<typeof getTypes>[0]) => ({
    'Program:exit'() {
      const types = getTypes(context);
      results.push(read({ types, find: (text) => lastNodeWithText(types, text) }));
    },
  });
  const [problem] = new Linter({ cwd: path.dirname(filename) }).verify(
    code,
    {
      files: ['**/file.*'],
      plugins: { test: { rules: { read: { create } as never } } },
      languageOptions: {
        parser: parser as never,
        parserOptions: { engine, tsconfigRootDir: path.dirname(filename) },
      },
      rules: { 'test/read': 'error' },
    },
    filename,
  );
  if (problem) throw new Error(problem.message);
  return results[0] as Result;
}

function lastNodeWithText({ sourceCode }: Types, text: string): TSESTree.Node {
  const matches: TSESTree.Node[] = [];
  forEachNode(sourceCode, sourceCode.ast, (node) => {
    const isStatement = /Statement$|^Program$/.test(node.type);
    if (isStatement || sourceCode.getText(node) !== text) return undefined;
    matches.push(node);
    return 'skip';
  });
  const last = matches.at(-1);
  if (!last) throw new Error(`No node has the text ${text}`);
  return last;
}
