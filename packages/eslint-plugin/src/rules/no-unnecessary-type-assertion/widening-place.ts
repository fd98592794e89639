import { destinationOf, feedsInference, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES } from '@veritype/type-utils/eslint';
import {
  type Holder,
  isCallWithArguments,
  isFunctionNode,
  isHolder,
  readsOfHolder,
} from '@veritype/type-utils/syntax';

/** Whether some read of the variable stores it where a literal type would widen. */
export function isReadIntoWideningPlace(types: Types, holder: Holder): boolean {
  return readsOfHolder(types.sourceCode, holder).some((read) => {
    const { receiver, carriers } = destinationOf(read);
    const stores =
      carriers.length > 0 ||
      isHolder(receiver) ||
      isFunctionNode(receiver) ||
      isCallWithArguments(receiver) ||
      receiver.type === AST_NODE_TYPES.AssignmentPattern;
    return stores && feedsInference(types, read);
  });
}
