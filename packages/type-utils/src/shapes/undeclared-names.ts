import { AST_NODE_TYPES, type TSESLint } from '@typescript-eslint/utils';

import type { TypeSymbol } from '../engine/model/symbol';
import type { Types } from '../engine/types';
import { enclosingNamespace } from '../syntax/names';

/** What a name means that the file does not declare. A global is looked up once for all files. */
export function undeclaredSymbolOf(
  types: Types,
  { identifier, from, isValueReference }: TSESLint.Scope.Reference,
): TypeSymbol | undefined {
  const isPlain =
    !enclosingNamespace(from) && identifier.parent.type !== AST_NODE_TYPES.TSQualifiedName;
  const global =
    isPlain && types.checker.global(identifier.name, isValueReference ? 'Value' : 'Type');
  return global || types.symbolOf(identifier);
}
