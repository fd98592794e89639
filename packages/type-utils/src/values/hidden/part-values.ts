import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Types } from '../../engine/types';
import { iteratedTypes } from '../../kinds/iteration';
import { isNullishType, isTopType } from '../../kinds/possible-types';
import { callsGlobalMethod } from '../../syntax/global-methods';
import { staticKeyOf } from '../../syntax/names';
import { declaredAlternatives, type Key, readMember } from '../member-reads';
import { alternativesOf, isOpaque } from '../type-facts';
import { isAssertion } from './asserted-values';
import {
  type Container,
  hiddenAnything,
  hiddenUndefined,
  type HiddenValue,
  hiddenWhenStored,
  lineOf,
  type Tracer,
} from './hidden-value';
import { missingValuesGivenTo } from './passed-through';

/** What a property hides because of what its object hides. */
export function hiddenInProperty(
  tracer: Tracer,
  objects: readonly HiddenValue[],
  keys: readonly Key[],
): HiddenValue[] {
  const { types } = tracer;
  return objects.flatMap(({ type, reason, container }) => {
    if (container) return keys.flatMap((key) => tracer.hiddenInside(container, key));
    if (isNullishType(type)) return [];
    const read = readMember([type], keys);
    // If a `Node` that was cast to `Leaf` has a `text` at all, that is the text of a leaf.
    if (read.isVague && !isOpaque(type) && type.properties.length > 0)
      return hiddenUndefined(types, reason);
    return [
      ...declaredAlternatives(types, read).map((each) => ({ type: each, reason })),
      ...(read.indexed.length > 0 ? hiddenUndefined(types, reason) : []),
    ];
  });
}

/** What the elements of a list hide because of what the list hides. */
export function hiddenInElements(tracer: Tracer, lists: readonly HiddenValue[]): HiddenValue[] {
  const { types } = tracer;
  return lists.flatMap(({ type, reason, container }) => {
    if (container) return tracer.hiddenInside(container, types.checker.intrinsic('number'));
    if (isNullishType(type)) return [];
    const elements = isTopType(type) ? [] : iteratedTypes(type);
    if (elements.length === 0) return hiddenAnything(types, reason);
    return elements.flatMap((each) => alternativesOf(each)).map((each) => ({ type: each, reason }));
  });
}

/** Whether a call's result is made of its arguments, in a way that can hide a value. */
export function isContainerCall(
  types: Types,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
): boolean {
  return (
    callsGlobalMethod(types.sourceCode, call, 'Object', 'assign') ||
    call.arguments.some(isAssertion)
  );
}

/** A property with a value, or an object whose properties are copied. */
type Entry = { key: string | undefined; value: TSESTree.Node } | { spread: TSESTree.Node };

export function hiddenInContainer(tracer: Tracer, container: Container, key: Key): HiddenValue[] {
  switch (container.type) {
    case AST_NODE_TYPES.ArrayExpression:
      return hiddenInArray(tracer, container, key);
    case AST_NODE_TYPES.ObjectExpression:
      return hiddenInEntries(tracer, container.properties.map(entryOfProperty), key);
    case AST_NODE_TYPES.JSXOpeningElement:
      return hiddenInEntries(tracer, container.attributes.flatMap(entryOfAttribute), key);
    default:
      return callsGlobalMethod(tracer.types.sourceCode, container, 'Object', 'assign')
        ? hiddenInEntries(
            tracer,
            container.arguments.map((spread) => ({ spread })),
            key,
          )
        : hiddenInHolder(tracer, container, key);
  }
}

function entryOfProperty(property: TSESTree.ObjectLiteralElement): Entry {
  return property.type === AST_NODE_TYPES.SpreadElement
    ? { spread: property.argument }
    : { key: staticKeyOf(property), value: property.value };
}

function entryOfAttribute(
  attribute: TSESTree.JSXAttribute | TSESTree.JSXSpreadAttribute,
): Entry | Entry[] {
  if (attribute.type === AST_NODE_TYPES.JSXSpreadAttribute) return { spread: attribute.argument };
  const { name, value } = attribute;
  return name.type === AST_NODE_TYPES.JSXIdentifier &&
    value?.type === AST_NODE_TYPES.JSXExpressionContainer
    ? { key: name.name, value: value.expression }
    : [];
}

function hiddenInEntries(tracer: Tracer, entries: readonly Entry[], key: Key): HiddenValue[] {
  if (typeof key !== 'string') return [];
  const { types } = tracer;
  const found: HiddenValue[] = [];
  for (const entry of entries.toReversed()) {
    if ('value' in entry) {
      if (entry.key === key) return [...found, ...hiddenWhenStored(tracer, entry.value)];
      continue;
    }
    const objects = alternativesOf(types.typeOf(entry.spread));
    const { properties, isVague } = readMember(objects, [key]);
    if (properties.length === 0) continue;
    found.push(...hiddenInProperty(tracer, tracer.hiddenIn(entry.spread), [key]));
    if (!properties.some((each) => each.is('Optional'))) {
      if (!isVague && !objects.some(isNullishType)) break;
    } else if (!types.settings.exactOptionalPropertyTypes) {
      // The compiler takes an optional property to be absent or set, never set to `undefined`.
      const reason = `an optional property on ${lineOf(entry.spread)} can overwrite it with \`undefined\``;
      found.push(...hiddenUndefined(types, reason));
    }
  }
  return found;
}

function hiddenInArray(
  tracer: Tracer,
  { elements }: TSESTree.ArrayExpression,
  key: Key,
): HiddenValue[] {
  if (typeof key === 'string' && !/^\d+$/.test(key)) return [];
  const isPositional =
    typeof key === 'string' &&
    elements.every((each) => each?.type !== AST_NODE_TYPES.SpreadElement);
  return (isPositional ? [elements[Number(key)]] : elements).flatMap((element) => {
    if (!element) return [];
    return element.type === AST_NODE_TYPES.SpreadElement
      ? hiddenInElements(tracer, tracer.hiddenIn(element.argument))
      : hiddenWhenStored(tracer, element);
  });
}

/** `useRef<Row>(null!).current`: a generic holder gives back what it was given. */
function hiddenInHolder(
  tracer: Tracer,
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  key: Key,
): HiddenValue[] {
  const { types } = tracer;
  const held = types.signatureOf(call)?.typeArguments ?? [];
  const { properties } = readMember(alternativesOf(types.typeOf(call)), [key]);
  const slots = properties.filter(
    ({ declarations }) =>
      declarations.length > 0 && declarations.every((each) => each.type.kind === 'typeParameter'),
  );
  if (slots.length === 0) return [];
  // A holder may map what it holds, as `ref` does. What is missing stays so.
  const asserted = slots.some(({ type }) => held.includes(type))
    ? call.arguments.filter(isAssertion)
    : [];
  return [
    ...asserted.flatMap((each) => tracer.hiddenIn(each)),
    ...missingValuesGivenTo(tracer, call),
  ];
}
