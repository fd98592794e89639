import type { Types, TypeSymbol } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint } from '@veritype/type-utils/eslint';
import { enclosingNamespace } from '@veritype/type-utils/syntax';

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
