import { type Certainty, getTypesIfConfigured, type TypedContext } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, variableOf } from '@veritype/type-utils/syntax';

/** Whether the name is declared here as a variable or a parameter, which can hold any class. */
export function isVariable(
  sourceCode: Readonly<TSESLint.SourceCode>,
  name: TSESTree.Identifier,
): boolean {
  return (variableOf(sourceCode, name)?.defs ?? []).some(
    ({ type }) => type === DefinitionType.Variable || type === DefinitionType.Parameter,
  );
}

/** Whether `new Name<T>()` has the type `Name<T>`. `new Proxy<T>()` has not: there is no such type. */
export function constructsItsNamesake(
  context: TypedContext,
  call: TSESTree.NewExpression,
  name: TSESTree.Identifier,
): Certainty {
  const definitions = variableOf(context.sourceCode, name)?.defs ?? [];
  if (definitions.some(({ type }) => type === DefinitionType.ClassName)) return 'always';
  if (definitions.length === 0) {
    if (name.name === 'Proxy') return 'never';
    if (/^(?:Array|Map|Promise|Set|Weak(?:Map|Ref|Set))$/.test(name.name)) return 'always';
  } else if (!definitions.some(({ isTypeDefinition }) => isTypeDefinition)) return 'never';

  const types = getTypesIfConfigured(context);
  if (!types) return 'sometimes';
  const named = types.resolveName(name.name, 'Type', call)?.resolved;
  if (!named || named !== types.typeOf(call).symbol) return 'never';
  // The type parameters of a construct signature need not be those of its interface.
  return named.is('Class') ? 'always' : 'sometimes';
}
