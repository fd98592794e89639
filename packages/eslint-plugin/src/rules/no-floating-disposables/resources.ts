import {
  implementationOf,
  isNullishType,
  isThenable,
  possibleTypes,
  type Type,
  type Types,
  type TypeSymbol,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  calledMethodOf,
  isFunctionNode,
  returnedExpressionsOf,
  unwrap,
} from '@veritype/type-utils/syntax';

/** These packages make timers, servers, streams, spies and pages disposable as a convenience. */
const CONVENIENCE_PACKAGES =
  /\/node_modules\/(@types\/(node|jest)|@vitest\/spy|bun-types|jest-mock|playwright-core)\//;
const NEEDS_CLOSING_ANYWAY = new Set(['Dir', 'FileHandle']);

/** Such a name promises something that exists already, and that another owns. */
const LOOK_UP = /^(at|current|find|get|lookup|peek|use)(?![a-z])/;

const GENERIC_KINDS = new Set(['conditional', 'indexedAccess', 'typeParameter']);

/** The methods by which `using` would dispose of one alternative. */
export function disposersOf(type: Type): TypeSymbol[] {
  if (type.kind !== 'object' && type.kind !== 'intersection') return [];
  return ['dispose', 'asyncDispose']
    .flatMap((name) => type.wellKnownProperty(name) ?? [])
    .filter((method) => !method.is('Optional'));
}

/** Whether every value of the type, `null` and `undefined` aside, must be disposed of. */
export function isResource(type: Type): boolean {
  const present = possibleTypes(type).filter((each) => !isNullishType(each));
  return (
    present.length > 0 &&
    present.every((each) => disposersOf(each).length > 0 && !isOnlyConvenient(each))
  );
}

function isOnlyConvenient(type: Type): boolean {
  // Every iterator and generator is disposable.
  if (type.property('next')) return true;
  if (NEEDS_CLOSING_ANYWAY.has(type.symbol?.name ?? '')) return false;
  return disposersOf(type).some(({ declarations }) =>
    declarations.some(({ fileName }) => CONVENIENCE_PACKAGES.test(fileName)),
  );
}

/** Whether a call may hand back a resource that it was given, or that is kept elsewhere. */
export function mayLend(types: Types, call: TSESTree.CallExpression, result: Type): boolean {
  const callee = unwrap(call.callee);
  if (callee.type === AST_NODE_TYPES.Super) return true;
  const method = calledMethodOf(types.sourceCode, call);
  const name = callee.type === AST_NODE_TYPES.Identifier ? callee.name : method?.name;
  if (LOOK_UP.test(name ?? '')) return true;
  const given = [...(method ? [method.receiver] : []), ...call.arguments];
  const parts = result.nonNullable.intersectionMembers;
  const isEchoed = (node: TSESTree.Node): boolean =>
    types.typeOf(node).nonNullable.intersectionMembers.some((each) => parts.includes(each));
  if (given.some(isEchoed)) return true;
  return returnsItsTypeArgument(types, call) || returnsWhatItKeeps(types, callee);
}

/** As `stack.pop()` and `identity(lock)` do. */
function returnsItsTypeArgument(types: Types, call: TSESTree.CallExpression): boolean {
  const declared = types.signatureOf(call)?.declaration?.signature?.returnType;
  const result = declared && isThenable(declared) ? declared.typeArguments[0] : declared;
  return result?.unionMembers.some(({ kind }) => GENERIC_KINDS.has(kind)) ?? false;
}

/** As `() => this.lock` and `() => (shared ??= acquire())` do. */
function returnsWhatItKeeps(types: Types, callee: TSESTree.Node): boolean {
  const symbol = types.symbolOf(callee);
  const declaration = symbol && implementationOf(symbol);
  const node = declaration && types.nodeOf(declaration);
  const fn = node?.type === AST_NODE_TYPES.MethodDefinition ? node.value : node;
  if (!fn || !isFunctionNode(fn)) return false;
  return returnedExpressionsOf(types.sourceCode, fn)
    .map(unwrap)
    .some(
      ({ type }) =>
        type === AST_NODE_TYPES.MemberExpression || type === AST_NODE_TYPES.AssignmentExpression,
    );
}
