import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import { isFunctionNode } from '../../syntax/functions';
import { expressionWrittenTo, loopFilling } from '../flow/writes';
import { keysOf, readMember } from '../member-reads';
import { alternativesOf, isOpaque } from '../type-facts';
import { ANY_VALUE, UNDEFINED } from '../value-classes';
import { hiddenInField } from './field-values';
import {
  missingElement,
  type HiddenValue,
  hiddenWhenStored,
  type Tracer,
  within,
} from './hidden-value';
import { hiddenInParameter } from './parameter-values';
import { hiddenInElements, hiddenInProperty } from './part-values';

/** The hidden values that a declaration, an assignment, a pattern or a call puts in its target. */
export function hiddenInWrite(tracer: Tracer, target: TSESTree.Node): readonly HiddenValue[] {
  const source = expressionWrittenTo(target);
  if (source) return hiddenWhenStored(tracer, source);
  const loop = loopFilling(target);
  if (loop?.type === AST_NODE_TYPES.ForOfStatement)
    return hiddenInElements(tracer, hiddenWhenStored(tracer, loop.right));
  const { parent } = target;
  if (parent && isFunctionNode(parent))
    return hiddenInParameter(tracer, parent, target as TSESTree.Parameter);
  switch (parent?.type) {
    case AST_NODE_TYPES.TSParameterProperty:
      return tracer.hiddenAt(parent);
    case AST_NODE_TYPES.AssignmentPattern:
      return [
        ...within(tracer.types, tracer.hiddenAt(parent), ANY_VALUE & ~UNDEFINED),
        ...hiddenWhenStored(tracer, parent.right),
      ];
    case AST_NODE_TYPES.ArrayPattern:
      return hiddenInElement(tracer, parent, parent.elements.indexOf(target as never));
    case AST_NODE_TYPES.Property:
      return hiddenInBoundProperty(tracer, parent);
    default:
      return [];
  }
}

function hiddenInElement(
  tracer: Tracer,
  pattern: TSESTree.ArrayPattern,
  index: number,
): HiddenValue[] {
  const { types } = tracer;
  const lists = alternativesOf(types.typeOf(expressionWrittenTo(pattern) ?? pattern));
  const isFixed =
    types.settings.noUncheckedIndexedAccess ||
    lists.every((list) => isOpaque(list) || list.property(String(index)));
  return [
    ...(isFixed
      ? []
      : missingElement(
          types,
          pattern.elements[index] ?? pattern,
          'it is destructured from a list that may be shorter',
        )),
    ...hiddenInProperty(tracer, tracer.hiddenAt(pattern), [String(index)]),
  ];
}

function hiddenInBoundProperty(tracer: Tracer, property: TSESTree.Property): HiddenValue[] {
  const { types } = tracer;
  const pattern = property.parent;
  const keys = keysOf(types, property);
  const objects = alternativesOf(types.typeOf(expressionWrittenTo(pattern) ?? pattern));
  const read = readMember(objects, keys);
  const isIndexed = read.indexed.length > 0 && !types.settings.noUncheckedIndexedAccess;
  return [
    ...(isIndexed
      ? missingElement(types, property.value, 'it is destructured through an index signature')
      : []),
    ...hiddenInProperty(tracer, tracer.hiddenAt(pattern), keys),
    ...read.properties.flatMap((each) => hiddenInField(tracer, each, each.name)),
  ];
}
