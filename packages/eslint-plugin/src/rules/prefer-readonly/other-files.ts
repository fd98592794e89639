import type { Types } from '@veritype/type-utils';
import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';

import type { Field } from './writes';

const KEY_IN_BRACKETS = /[\w$)\]!.]\[\s*['"`]([^'"`\n]+)['"`]\s*\]/g;

/** Whether another file may write `instance['name'] = …`, which `private` does not stop. */
export function mayBeWrittenElsewhere({ checker }: Types, { key, name }: Field): boolean {
  if (key.type === AST_NODE_TYPES.PrivateIdentifier) return false;
  return name === undefined || checker.programText.mayCapture(KEY_IN_BRACKETS, name);
}
