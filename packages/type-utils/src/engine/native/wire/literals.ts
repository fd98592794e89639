import type * as Proto from '@typescript/native/proto';

import type { IntrinsicName, LiteralValue } from '../../driver';
import type { NativeModule } from '../load';
import type { Outbox } from './outbox';

const INTRINSIC_GETTERS = {
  any: 'getAnyType',
  unknown: 'getUnknownType',
  never: 'getNeverType',
  void: 'getVoidType',
  undefined: 'getUndefinedType',
  null: 'getNullType',
  string: 'getStringType',
  number: 'getNumberType',
  bigint: 'getBigIntType',
  boolean: 'getBooleanType',
  symbol: 'getESSymbolType',
  object: 'getNonPrimitiveType',
} as const;

export function askIntrinsic(outbox: Outbox, name: IntrinsicName): Proto.TypeResponse {
  return outbox.ask(INTRINSIC_GETTERS[name]);
}

export function askLiteral(outbox: Outbox, value: LiteralValue): Proto.TypeResponse {
  if (typeof value === 'boolean') return outbox.ask(value ? 'getTrueType' : 'getFalseType');
  if (typeof value === 'string') return outbox.ask('getStringLiteralType', { value });
  if (typeof value === 'bigint') {
    const base10Value = String(value).replace(/^[-0]/, '');
    return outbox.ask('getBigIntLiteralType', { negative: value < 0n, base10Value });
  }
  // JSON has no infinite numbers.
  const spelt = value === Infinity ? '+Infinity' : String(value);
  return outbox.ask('getNumberLiteralType', { value: Number.isFinite(value) ? value : spelt });
}

export function valueOfLiteral(
  { flags, value }: Proto.TypeResponse,
  { TypeFlags }: NativeModule['api'],
): LiteralValue {
  if (flags & TypeFlags.BigIntLiteral) return BigInt(value as string);
  return flags & TypeFlags.NumberLiteral ? Number(value) : (value as LiteralValue);
}
