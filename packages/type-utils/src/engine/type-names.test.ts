import { AST_NODE_TYPES } from '@typescript-eslint/utils';

import { ENGINES, inspect } from '../../test/inspect';
import { forEachNode } from '../syntax/traverse';

const SAMPLE = `
type Id = 'top';
namespace Lib { export type Id = 'lib'; export type Other = 'other' }
namespace Lib { let merged: Id; }
let first: Id, qualified: Lib.Id, other: Lib.Other;
function local(parameter: Id) { type Id = 'local'; let inner: Id; }
function hidden() { const Id = 0; let past: Id; }
namespace Outer { namespace Lib { export type Id = 'nested' } let near: Lib.Id; }
let again: Id, qualifiedAgain: Lib.Id;
export {};`;

it.each(ENGINES)('tells apart the types that share a name, on the %s engine', (engine) => {
  const meanings = inspect(engine, SAMPLE, ({ types }) => {
    const values: unknown[] = [];
    forEachNode(types.sourceCode, types.sourceCode.ast, (node) => {
      if (node.type !== AST_NODE_TYPES.TSTypeReference) return;
      values.push(types.symbolOf(node.typeName)?.namedType.value);
    });
    return values;
  });
  expect(meanings.join(' ')).toBe('lib top lib other top local top nested top lib');
});
