import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Declaration } from '../../engine/model/declaration';
import type { TypeSymbol } from '../../engine/model/symbol';
import type { Types } from '../../engine/types';
import { expressionWrittenTo } from '../flow/writes';
import { readMember, readOf } from '../member-reads';
import { alternativesOf, isOpaque } from '../type-facts';
import {
  beyond,
  hiddenUndefined,
  type HiddenValue,
  hiddenWhenStored,
  lineOf,
  type Tracer,
} from './hidden-value';
import { membersByName } from './members-by-name';

/** `null!` or `undefined as any`, as the text of an initialiser in another file. */
const ASSERTED_NOTHING = /^(null|undefined)\s*(!|as\b)/;

/** What a property can hold, whatever its object, by its initialiser and what this file puts in it. */
export function hiddenInField(tracer: Tracer, property: TypeSymbol, name: string): HiddenValue[] {
  const { types } = tracer;
  const own = property.declarations.filter(({ fileName }) => !/\.d\.[cm]?ts$/.test(fileName));
  if (own.length === 0) return [];
  const uses = membersByName(types.sourceCode).get(name);
  const isAmong = (others: readonly TypeSymbol[]): boolean =>
    others.some((other) => isSameField(other, property));
  const assigned = (uses?.assigned ?? []).filter((each) => isAmong(readOf(types, each).properties));
  const asserted = (uses?.asserted ?? []).filter((each) => isAmong(filledBy(types, each, name)));
  const values = [
    ...own.flatMap((declaration) => hiddenFromTheStart(tracer, declaration)),
    ...assigned.flatMap((target) => [...tracer.hiddenAt(target), ...assignedTo(types, target)]),
    ...asserted.flatMap(({ value }) => tracer.hiddenIn(value)),
  ];
  return beyond(values, () => property.type);
}

/** A value that does not fit, where `@ts-expect-error` or `@ts-nocheck` hides the compiler's error. */
function assignedTo(types: Types, target: TSESTree.Node): HiddenValue[] {
  const source = types.sourceCode.text.includes('@ts-') ? expressionWrittenTo(target) : undefined;
  const reason = `${lineOf(target)} assigns it a value of another type`;
  return (source ? alternativesOf(types.typeOf(source)) : [])
    .filter((type) => !isOpaque(type))
    .map((type) => ({ type, reason }));
}

/** Each instance of a generic type has its own symbol for a field. */
function isSameField(left: TypeSymbol, right: TypeSymbol): boolean {
  if (left === right) return true;
  const [[first], [second]] = [left.declarations, right.declarations];
  return first !== undefined && first.fileName === second?.fileName && first.isSameAs(second);
}

/** The declared properties to which a property of an object literal gives a value. */
function filledBy(types: Types, { parent }: TSESTree.Property, name: string): TypeSymbol[] {
  if (parent.type !== AST_NODE_TYPES.ObjectExpression) return [];
  const objects = [types.contextualTypeOf(parent) ?? [], types.typeOf(parent)].flat();
  return readMember(
    objects.flatMap((each) => alternativesOf(each)),
    [name],
  ).properties;
}

function hiddenFromTheStart(tracer: Tracer, field: Declaration): readonly HiddenValue[] {
  const { types } = tracer;
  if (field.kind === 'Parameter') {
    const name = field.child('name');
    const parameter = name && types.nodeOf(name);
    return parameter ? tracer.hiddenAt(parameter) : [];
  }
  if (field.kind !== 'PropertyDeclaration') return [];
  const initializer = field.child('initializer');
  if (!initializer) {
    return isUnchecked(types, field)
      ? hiddenUndefined(types, 'the field has no initialiser, and may not be set yet')
      : [];
  }
  const node = types.nodeOf(initializer);
  if (node) return hiddenWhenStored(tracer, node);
  const [, nothing] = ASSERTED_NOTHING.exec(initializer.text) ?? [];
  if (nothing === undefined) return [];
  const type = types.checker.intrinsic(nothing === 'null' ? 'null' : 'undefined');
  return [{ type, reason: `the field starts as \`${nothing}\`` }];
}

/** The compiler does not check that static fields, or those marked `!`, are ever assigned. */
function isUnchecked({ settings }: Types, field: Declaration): boolean {
  if (field.isAmbient || field.hasModifier('Abstract')) return false;
  return (
    !settings.strictPropertyInitialization ||
    field.hasModifier('Static') ||
    field.children().some(({ kind }) => kind === 'ExclamationToken')
  );
}
