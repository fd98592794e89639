import {
  mayBeMissing,
  possibleTypes,
  possibleValues,
  type Signature,
  type Type,
  typeAdmits,
  type Types,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { type FunctionNode, isFunctionNode, staticKeyOf } from '@veritype/type-utils/syntax';

/** Something that a binding can be given: a type, and the expression where that is in sight. */
interface Supply {
  readonly alternatives: readonly Type[];
  readonly expression?: TSESTree.Node;
}

/** The types of what a default's binding is given, if none of them can be `undefined`. */
export function definedTypesOf(
  types: Types,
  binding: TSESTree.AssignmentPattern,
): readonly Type[] | undefined {
  const alternatives = suppliesOf(types, binding)?.flatMap((each) => each.alternatives) ?? [];
  const isDefined = (type: Type) => type.kind !== 'never' && !typeAdmits(type, 'undefined');
  return alternatives.length > 0 && alternatives.every(isDefined) ? alternatives : undefined;
}

/** All that can arrive at a place in a pattern; undefined if it is unknown, or may be nothing. */
function suppliesOf(types: Types, target: TSESTree.Node): Supply[] | undefined {
  const { parent } = target;
  if (!parent) return undefined;
  if (isFunctionNode(parent)) return argumentsFor(types, parent, target);
  switch (parent.type) {
    case AST_NODE_TYPES.Property: {
      const key = staticKeyOf(parent);
      if (key === undefined) return undefined;
      return allOf(sourcesOf(types, parent.parent), (source) => propertyOf(types, source, key));
    }
    case AST_NODE_TYPES.ArrayPattern: {
      const index = parent.elements.findIndex((element) => element === target);
      return allOf(sourcesOf(types, parent), (source) => elementOf(types, source, index));
    }
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.init ? branchesOf(types, parent.init) : [supplyOfType(types.typeOf(target))];
    default:
      return undefined;
  }
}

/** All that a pattern can take apart. */
function sourcesOf(types: Types, pattern: TSESTree.Node): Supply[] | undefined {
  const annotation = 'typeAnnotation' in pattern ? pattern.typeAnnotation : undefined;
  const { parent } = pattern;
  if (parent?.type !== AST_NODE_TYPES.AssignmentPattern) {
    return annotation ? [supplyOfType(types.typeOf(annotation))] : suppliesOf(types, pattern);
  }
  const given = annotation ? [supplyOfType(types.typeOf(annotation))] : suppliesOf(types, parent);
  const fallback = branchesOf(types, parent.right);
  return given && fallback && [...given.map(withoutUndefined), ...fallback];
}

function withoutUndefined(supply: Supply): Supply {
  return {
    ...supply,
    alternatives: supply.alternatives.filter(({ kind }) => kind !== 'undefined'),
  };
}

function supplyOfType(type: Type): Supply {
  return { alternatives: possibleTypes(type) };
}

function allOf<Item>(
  items: readonly Item[] | undefined,
  supply: (item: Item) => Supply[] | undefined,
): Supply[] | undefined {
  const supplies = items?.map(supply);
  return supplies?.every((list) => list !== undefined) ? supplies.flat() : undefined;
}

/** The compiler types `byId[id] ?? {}` as its left side alone, so each branch is read apart. */
function branchesOf(types: Types, expression: TSESTree.Node): Supply[] | undefined {
  switch (expression.type) {
    case AST_NODE_TYPES.ConditionalExpression:
      return allOf([expression.consequent, expression.alternate], (node) =>
        branchesOf(types, node),
      );
    case AST_NODE_TYPES.LogicalExpression: {
      const [left, right] = [expression.left, expression.right].map((node) =>
        branchesOf(types, node),
      );
      if (!left || !right) return undefined;
      if (expression.operator === '&&') break;
      const present = left.map((supply) => ({
        ...supply,
        alternatives: supply.alternatives.filter(({ kind }) => kind !== 'null'),
      }));
      return [...present.map(withoutUndefined), ...right];
    }
    case AST_NODE_TYPES.TSAsExpression:
      if (expression.expression.type !== AST_NODE_TYPES.ObjectExpression) break;
      return branchesOf(types, expression.expression);
    default:
  }
  return [{ expression, alternatives: possibleValues(types, expression).types }];
}

function propertyOf(types: Types, source: Supply, key: string): Supply[] | undefined {
  const { expression } = source;
  if (expression?.type === AST_NODE_TYPES.ObjectExpression) {
    const last = expression.properties.findLast(
      (member) => member.type !== AST_NODE_TYPES.Property || staticKeyOf(member) === key,
    );
    if (!last) return undefined;
    if (last.type === AST_NODE_TYPES.Property && last.kind === 'init') {
      return branchesOf(types, last.value);
    }
    // A spread of a missing element adds nothing, whatever its type promises.
    const hasDoubtfulSpread = expression.properties.some(
      (member) => member.type !== AST_NODE_TYPES.Property && mayBeMissing(types, member.argument),
    );
    if (hasDoubtfulSpread) return undefined;
  }
  return allOf(withoutUndefined(source).alternatives, (type) => {
    const property = type.apparent.property(key);
    return property && !property.is('Optional') ? [supplyOfType(property.type)] : undefined;
  });
}

function elementOf(types: Types, source: Supply, index: number): Supply[] | undefined {
  if (source.expression?.type === AST_NODE_TYPES.ArrayExpression) {
    const upToIt = source.expression.elements.slice(0, index + 1);
    if (!upToIt.some((element) => element?.type === AST_NODE_TYPES.SpreadElement)) {
      const element = upToIt[index];
      return element ? branchesOf(types, element) : undefined;
    }
  }
  return allOf(withoutUndefined(source).alternatives, ({ tuple }) => {
    const upToIt = tuple?.elements.slice(0, index + 1) ?? [];
    const element = upToIt[index];
    const isCertain = element && upToIt.every(({ kind }) => kind === 'required');
    return isCertain ? [supplyOfType(element.type)] : undefined;
  });
}

/** What a callback is passed. Any other function's own signature makes the argument optional. */
function argumentsFor(
  types: Types,
  callback: FunctionNode,
  parameter: TSESTree.Node,
): Supply[] | undefined {
  if (callback.type === AST_NODE_TYPES.FunctionDeclaration || callback.id) return undefined;
  if (keepsOwnType(callback)) return undefined;
  const expected = types.contextualTypeOf(callback);
  const index = callback.params
    .filter((each) => each.type !== AST_NODE_TYPES.Identifier || each.name !== 'this')
    .findIndex((each) => each === parameter);
  const signatures = expected && possibleTypes(expected).flatMap((type) => type.callSignatures);
  return allOf(signatures, (signature) => requiredArgument(signature, index));
}

/** Under `satisfies` a function can still be called by its own signature, without the argument. */
function keepsOwnType(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ArrayExpression:
    case AST_NODE_TYPES.ObjectExpression:
    case AST_NODE_TYPES.Property:
    case AST_NODE_TYPES.TSAsExpression:
      return keepsOwnType(parent);
    default:
      return parent?.type === AST_NODE_TYPES.TSSatisfiesExpression;
  }
}

function requiredArgument(
  { parameters, hasRestParameter }: Signature,
  index: number,
): Supply[] | undefined {
  const parameter = parameters[index];
  if (!parameter || (hasRestParameter && index === parameters.length - 1)) return undefined;
  const isOptional = parameter.declarations.some(
    (declaration) => declaration.isOptional || declaration.child('initializer'),
  );
  return isOptional ? undefined : [supplyOfType(parameter.type)];
}
