import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { staticKeyOf } from '../syntax/names';
import { outermostWrapper, unwrap } from '../syntax/unwrap';
import { hiddenUndefined, type HiddenValue, type Tracer, within } from './hidden-value';
import { keysOf, readMember } from './member-reads';
import { alternativesOf, isOpaque } from './type-facts';
import { ANY_VALUE, UNDEFINED } from './value-classes';

/** The hidden values that a declaration, an assignment or a pattern puts in its target. */
export function hiddenInWrite(tracer: Tracer, written: TSESTree.Node): readonly HiddenValue[] {
  const target = outermostWrapper(written);
  const { parent } = target;
  const source = expressionWrittenTo(target);
  if (source) return tracer.hiddenIn(source);
  switch (parent?.type) {
    case AST_NODE_TYPES.AssignmentPattern:
      return [
        ...within(tracer.types, hiddenInWrite(tracer, parent), ANY_VALUE & ~UNDEFINED),
        ...tracer.hiddenIn(parent.right),
      ];
    case AST_NODE_TYPES.ArrayPattern:
      return hiddenInElement(tracer, parent, parent.elements.indexOf(target as never));
    case AST_NODE_TYPES.Property:
      return hiddenInProperty(tracer, parent);
    default:
      return [];
  }
}

/** The expression whose value goes straight into the target, also through `[a] = [b]`. */
function expressionWrittenTo(target: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = target;
  switch (parent?.type) {
    case AST_NODE_TYPES.VariableDeclarator:
      return parent.init ?? undefined;
    case AST_NODE_TYPES.AssignmentExpression:
      return ['=', '&&=', '||=', '??='].includes(parent.operator) ? parent.right : undefined;
    case AST_NODE_TYPES.ArrayPattern: {
      const list = literalWrittenTo(parent);
      if (list?.type !== AST_NODE_TYPES.ArrayExpression) return undefined;
      if (list.elements.some((each) => each?.type === AST_NODE_TYPES.SpreadElement))
        return undefined;
      return list.elements[parent.elements.indexOf(target as never)] ?? undefined;
    }
    case AST_NODE_TYPES.Property: {
      const object = literalWrittenTo(parent.parent);
      return object && valueInLiteral(object, staticKeyOf(parent));
    }
    default:
      return undefined;
  }
}

function literalWrittenTo(pattern: TSESTree.Node): TSESTree.Node | undefined {
  const source = expressionWrittenTo(pattern);
  return source && unwrap(source);
}

/** The expression that an object literal has for a key. */
export function valueInLiteral(
  object: TSESTree.Node,
  key: string | undefined,
): TSESTree.Node | undefined {
  if (object.type !== AST_NODE_TYPES.ObjectExpression || key === undefined) return undefined;
  const last = object.properties.findLast(
    (each) => each.type === AST_NODE_TYPES.SpreadElement || staticKeyOf(each) === key,
  );
  return last?.type === AST_NODE_TYPES.Property && last.kind === 'init' ? last.value : undefined;
}

function hiddenInElement(
  { types }: Tracer,
  pattern: TSESTree.ArrayPattern,
  index: number,
): HiddenValue[] {
  if (types.settings.noUncheckedIndexedAccess) return [];
  const lists = alternativesOf(types.typeOf(expressionWrittenTo(pattern) ?? pattern));
  const isFixed = lists.every((list) => isOpaque(list) || list.property(String(index)));
  return isFixed
    ? []
    : hiddenUndefined(types, 'it is destructured from a list that may be shorter');
}

function hiddenInProperty({ types }: Tracer, property: TSESTree.Property): HiddenValue[] {
  if (types.settings.noUncheckedIndexedAccess) return [];
  const objects = alternativesOf(
    types.typeOf(expressionWrittenTo(property.parent) ?? property.parent),
  );
  if (readMember(objects, keysOf(types, property)).indexed.length === 0) return [];
  return hiddenUndefined(types, 'it is destructured through an index signature');
}
