import type { IntrinsicName } from '../engine/driver';
import type { Type } from '../engine/model/type';

const KEYWORDS: readonly IntrinsicName[] = [
  'any',
  'bigint',
  'never',
  'null',
  'number',
  'string',
  'symbol',
  'undefined',
  'unknown',
  'void',
];

/** The keyword that names the type, if one does. */
export function keywordOf(type: Type): IntrinsicName | undefined {
  if (type.isBoolean) return 'boolean';
  return type.kind === 'nonPrimitive' ? 'object' : KEYWORDS.find((name) => name === type.kind);
}
