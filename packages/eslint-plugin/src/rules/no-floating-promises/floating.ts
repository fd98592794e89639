import {
  isArrayOrTuple,
  isPromise,
  isRejectableThenable,
  iteratedTypes,
  passedValuesOf,
  possibleCallSignatures,
  possibleTypes,
  type Type,
  typeMatchesSomeSpecifier,
  type Types,
  type TypeSpecifier,
  valueMatchesSomeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  isFunctionNode,
  rejectionHandlerPosition,
  unwrap,
} from '@veritype/type-utils/syntax';

export interface Options {
  readonly allowForKnownSafeCalls?: readonly TypeSpecifier[];
  readonly allowForKnownSafePromises?: readonly TypeSpecifier[];
  readonly checkThenables?: boolean;
  readonly ignoreIIFE?: boolean;
  readonly ignoreVoid?: boolean;
}

export interface Floating {
  readonly kind: 'array' | 'promise' | 'uncertainHandler';
  /** The promise or the array, or else the handler that may be no function. */
  readonly node: TSESTree.Node;
  readonly type: Type;
}

const GIVES_OWN_ELEMENTS = new Set([
  'copyWithin',
  'fill',
  'pop',
  'reverse',
  'shift',
  'sort',
  'splice',
]);
const GIVES_FIRST_ARGUMENT = new Set([
  'assign',
  'defineProperties',
  'defineProperty',
  'freeze',
  'seal',
]);

/** Finds the promises that are dropped with the value of an expression. */
export class FloatingPromises {
  readonly #types: Types;
  readonly #options: Options;

  constructor(types: Types, options: Options) {
    this.#types = types;
    this.#options = options;
  }

  firstIn(discarded: TSESTree.Expression): Floating | undefined {
    const pending: TSESTree.Node[] = [discarded];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const parts = this.#discardedPartsOf(unwrap(node));
      const floating = parts ? undefined : this.#judge(node);
      if (floating) return floating;
      if (parts) pending.push(...[...parts].reverse());
    }
    return undefined;
  }

  /** What an operator drops in turn, or undefined when the node's own type decides. */
  #discardedPartsOf(node: TSESTree.Node): readonly TSESTree.Node[] | undefined {
    switch (node.type) {
      case AST_NODE_TYPES.AssignmentExpression:
      case AST_NODE_TYPES.BinaryExpression:
      case AST_NODE_TYPES.Literal:
      case AST_NODE_TYPES.UpdateExpression:
        return [];
      case AST_NODE_TYPES.ConditionalExpression:
        return [node.consequent, node.alternate];
      case AST_NODE_TYPES.LogicalExpression:
        // In `pending && pending.catch(warn)` the left side only reads what is stored elsewhere.
        return node.operator === '&&' && isRead(node.left) ? [node.right] : [node.left, node.right];
      case AST_NODE_TYPES.SequenceExpression:
        return node.expressions;
      case AST_NODE_TYPES.UnaryExpression:
        return node.operator === 'void' && !this.#options.ignoreVoid ? [node.argument] : [];
      default:
        return undefined;
    }
  }

  #judge(node: TSESTree.Node): Floating | undefined {
    const inner = unwrap(node);
    const asserted = this.#types.typeOf(node);
    if (this.#isKnownSafe(asserted)) return undefined;
    for (const type of new Set([asserted, this.#types.typeOf(inner)])) {
      const isArray = this.#holdsPromises(type);
      if (!isArray && !this.#mayBePromise(type)) continue;
      if (this.#isAllowedCall(inner) || this.#handsBackStored(inner)) return undefined;
      if (isArray) return { kind: 'array', node, type };
      if (inner.type === AST_NODE_TYPES.AwaitExpression) return undefined;
      return this.#unlessHandled({ kind: 'promise', node, type });
    }
    return undefined;
  }

  #unlessHandled(floating: Floating): Floating | undefined {
    const types = this.#types;
    let call = unwrap(floating.node);
    while (call.type === AST_NODE_TYPES.CallExpression) {
      const method = calledMethodOf(types.sourceCode, call);
      if (method?.name === 'finally') {
        // It passes a rejection on, so what comes before it decides.
        call = unwrap(method.receiver);
        if (this.#discardedPartsOf(call)?.length) return this.firstIn(method.receiver);
        continue;
      }
      const position = method && rejectionHandlerPosition(method);
      const handler = passedValuesOf(types, call).find((value) => value.position === position);
      if (!handler || handler.canShift) return floating;
      if (isFunctionNode(handler.node)) return undefined;
      const type = handler.spreadType ?? types.typeOf(handler.node);
      return isSurelyCallable(type)
        ? undefined
        : { kind: 'uncertainHandler', node: handler.node, type };
    }
    return floating;
  }

  #mayBePromise(type: Type): boolean {
    const { checkThenables } = this.#options;
    return (
      possibleTypes(type).some(
        (each) =>
          (isPromise(each) || (checkThenables && isRejectableThenable(each))) &&
          !this.#isKnownSafe(each),
      ) && !this.#isKnownSafe(type)
    );
  }

  #holdsPromises(type: Type): boolean {
    return possibleTypes(type)
      .filter(isArrayOrTuple)
      .flatMap((list) => list.intersectionMembers.filter(isArrayOrTuple).flatMap(iteratedTypes))
      .some((element) => this.#mayBePromise(element));
  }

  #isKnownSafe(type: Type): boolean {
    return typeMatchesSomeSpecifier(this.#types, type, this.#options.allowForKnownSafePromises);
  }

  /** `queue.shift()` and `Object.assign(promise, extras)` start nothing. */
  #handsBackStored(node: TSESTree.Node): boolean {
    if (node.type !== AST_NODE_TYPES.CallExpression) return false;
    const method = calledMethodOf(this.#types.sourceCode, node);
    if (!method) return false;
    const source = GIVES_OWN_ELEMENTS.has(method.name)
      ? method.receiver
      : GIVES_FIRST_ARGUMENT.has(method.name) && node.arguments[0];
    return !!source && isRead(source) && this.#types.symbolOf(node.callee)?.isBuiltIn === true;
  }

  #isAllowedCall(node: TSESTree.Node): boolean {
    const { allowForKnownSafeCalls: allowed = [], ignoreIIFE } = this.#options;
    const isTagged = node.type === AST_NODE_TYPES.TaggedTemplateExpression;
    if (!isTagged && node.type !== AST_NODE_TYPES.CallExpression) return false;
    const callee = isTagged ? node.tag : node.callee;
    if (ignoreIIFE && isFunctionNode(unwrap(callee))) return true;
    return (
      allowed.length > 0 &&
      (valueMatchesSomeSpecifier(this.#types, callee, allowed) ||
        typeMatchesSomeSpecifier(this.#types, this.#types.typeOf(callee).nonNullable, allowed))
    );
  }
}

function isRead(node: TSESTree.Node): boolean {
  const { type } = unwrap(node);
  return type === AST_NODE_TYPES.Identifier || type === AST_NODE_TYPES.MemberExpression;
}

function isSurelyCallable(type: Type): boolean {
  return possibleTypes(type).every(
    (each) => each.kind === 'any' || possibleCallSignatures(each).length > 0,
  );
}
