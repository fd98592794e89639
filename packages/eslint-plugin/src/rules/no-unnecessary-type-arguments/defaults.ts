import { isIdenticalTo, type Type, type Types, type TypeSymbol } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

/** The type parameter that the last argument of the list fills, if that argument is its default. */
export function parameterDefaultingTo(
  types: Types,
  list: TSESTree.TSTypeParameterInstantiation,
): Type | undefined {
  const parameters = typeParametersFilledBy(types, list);
  const { params } = list;
  const [parameter, argument] = [parameters[params.length - 1], params.at(-1)];
  const declared = parameter?.default;
  if (!declared || !argument || isInsideTypeParameterOf(types, list, parameters)) return undefined;
  // In `<Key, Value = Key>`, the default is whatever was given for `Key`.
  const earlier = params[parameters.indexOf(declared)];
  const expected = earlier ? types.typeOf(earlier) : declared;
  return isTheSame(types.typeOf(argument), expected) ? parameter : undefined;
}

/** Two named types that merely have the same members today are not the same to the reader. */
function isTheSame(given: Type, expected: Type): boolean {
  if (given.isError || expected.isError) return false;
  if (given === expected) return true;
  return (
    given.hasTrait('Reference') &&
    given.target === expected.target &&
    isIdenticalTo(given, expected)
  );
}

function typeParametersFilledBy(
  types: Types,
  { parent }: TSESTree.TSTypeParameterInstantiation,
): readonly Type[] {
  switch (parent.type) {
    case AST_NODE_TYPES.TSTypeReference:
      return typeParametersNamedBy(types, parent.typeName);
    case AST_NODE_TYPES.TSClassImplements:
    case AST_NODE_TYPES.TSInterfaceHeritage:
      return typeParametersNamedBy(types, parent.expression);
    case AST_NODE_TYPES.TSImportType:
      return parent.qualifier ? typeParametersNamedBy(types, parent.qualifier) : [];
    case AST_NODE_TYPES.ClassDeclaration:
    case AST_NODE_TYPES.ClassExpression: {
      const overloads = parent.superClass
        ? types.typeOf(parent.superClass).constructSignatures
        : [];
      const parameters = overloads[0]?.typeParameters ?? [];
      const agree = overloads.every(({ typeParameters }) => typeParameters[0] === parameters[0]);
      return agree ? parameters : [];
    }
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.JSXOpeningElement:
    case AST_NODE_TYPES.NewExpression:
    case AST_NODE_TYPES.TaggedTemplateExpression:
      return types.signatureOf(parent)?.generic?.typeParameters ?? [];
    default:
      return [];
  }
}

const known = new WeakMap<TypeSymbol, readonly Type[]>();

function typeParametersNamedBy(types: Types, name: TSESTree.Node): readonly Type[] {
  const symbol = types.symbolOf(name)?.resolved;
  if (!symbol?.is('Type')) return [];
  let parameters = known.get(symbol);
  if (!parameters) known.set(symbol, (parameters = readTypeParameters(symbol)));
  return parameters;
}

function readTypeParameters(symbol: TypeSymbol): readonly Type[] {
  // Most generics have no default, and their type shows that without fetching their file.
  const { namedType } = symbol;
  const shown = symbol.is('TypeAlias')
    ? namedType.alias === symbol && namedType.aliasTypeArguments
    : namedType.typeParameters;
  if (shown && !shown.at(-1)?.default) return [];
  const declaration = symbol.declarations.find(({ kind }) =>
    /^(Class|Interface|TypeAlias)/.test(kind),
  );
  const declared = declaration?.children('typeParameters') ?? [];
  // The type also shows the type parameters of enclosing declarations.
  return shown && shown.length === declared.length ? shown : declared.map(({ type }) => type);
}

/** In `interface Tree<Parent = Tree<any>>`, a bare `Tree` would make the default circular. */
function isInsideTypeParameterOf(
  types: Types,
  node: TSESTree.Node,
  parameters: readonly Type[],
): boolean {
  for (let at = node.parent; at; at = at.parent) {
    if (at.type === AST_NODE_TYPES.TSTypeParameter) return parameters.includes(types.typeOf(at));
  }
  return false;
}
