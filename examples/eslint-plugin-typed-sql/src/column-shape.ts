import { lookUpType, type Shape, shapeOf, type Types } from '@veritype/type-utils';
import type { TSESTree } from '@veritype/type-utils/eslint';

const KEYWORDS = ['bigint', 'boolean', 'null', 'number', 'string', 'unknown'] as const;

/** The shape of `number`, `Db.Role[]` or `string | null`. Undefined if a name is not in scope. */
export function columnShape(text: string, types: Types, at: TSESTree.Node): Shape | undefined {
  if (text.includes('|')) {
    const members = text.split('|').map((member) => columnShape(member.trim(), types, at));
    if (!members.every((member) => member !== undefined)) return undefined;
    return { kind: 'union', members };
  }
  if (text.endsWith('[]')) {
    const element = columnShape(text.slice(0, -2), types, at);
    return element && { kind: 'array', element };
  }
  const name = KEYWORDS.find((keyword) => keyword === text);
  if (name) return { kind: 'keyword', name };
  const type = lookUpType(types, text, at);
  return type && shapeOf(type);
}
