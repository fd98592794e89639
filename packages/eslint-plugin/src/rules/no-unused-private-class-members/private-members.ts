import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  forEachNode,
  isWithin,
  isWrapper,
  staticKeyOf,
  thisOwnerOf,
  unwrap,
  variableOf,
} from '@veritype/type-utils/syntax';

type SourceCode = Readonly<TSESLint.SourceCode>;

export interface PrivateMember {
  readonly name: string;
  readonly id: TSESTree.Node;
  readonly body: TSESTree.ClassBody;
  readonly isStatic?: boolean;
  /** Writing to it runs code, so that is a use too. */
  readonly isAccessor?: boolean;
  readonly isParameter?: boolean;
}

/** A place that names a property of some object. */
export interface Access {
  readonly node: TSESTree.Node;
  readonly receiver: TSESTree.Node;
  /** None where it can be any property: `this[key]`, `{ ...this }`. */
  readonly key?: string;
  readonly computed: boolean;
  readonly isRead: boolean;
}

/** The members with the keyword `private`, but not those that a decorator may use. */
export function privateMembersOf(body: TSESTree.ClassBody): PrivateMember[] {
  const byName = new Map<string, PrivateMember>();
  const decorated = new Set<string>();
  for (const member of body.body) {
    if ('kind' in member && member.kind === 'constructor') {
      for (const id of member.value.params.flatMap(privateNameIn)) {
        byName.set(id.name, { name: id.name, id, body, isParameter: true });
      }
    } else if ('key' in member && member.accessibility === 'private') {
      const name = staticKeyOf(member);
      if (name === undefined || ('declare' in member && member.declare)) continue;
      const isAccessor =
        'kind' in member
          ? member.kind !== 'method'
          : member.type === AST_NODE_TYPES.AccessorProperty;
      const slot = member.static ? `static ${name}` : name;
      byName.set(slot, { name, id: member.key, body, isStatic: member.static, isAccessor });
      if (member.decorators.length > 0) decorated.add(slot);
    }
  }
  return [...byName].flatMap(([slot, member]) => (decorated.has(slot) ? [] : member));
}

function privateNameIn(node: TSESTree.Parameter): TSESTree.Identifier[] {
  if (node.type !== AST_NODE_TYPES.TSParameterProperty || node.accessibility !== 'private')
    return [];
  return ['left' in node.parameter ? node.parameter.left : node.parameter];
}

/** Without types, an object may be an instance unless the syntax shows that it is none. */
export function mayReach(sourceCode: SourceCode, access: Access, member: PrivateMember): boolean {
  if ((access.key ?? member.name) !== member.name) return false;
  if (!access.isRead && !member.isAccessor) return false;
  const receiver = unwrap(access.receiver);
  const isInClass = isWithin(access.node, member.body);
  if (access.key === undefined) {
    return isInClass && receiver.type === AST_NODE_TYPES.ThisExpression && mayOwn(receiver, member);
  }
  // Brackets and assertions get past `private`.
  if (!isInClass) return access.computed || isWrapper(access.receiver);
  if (receiver.type === AST_NODE_TYPES.ThisExpression) return mayOwn(receiver, member);
  const declared =
    receiver.type === AST_NODE_TYPES.Identifier
      ? variableOf(sourceCode, receiver)?.identifiers[0]
      : receiver;
  const annotation = declared && 'typeAnnotation' in declared && declared.typeAnnotation;
  if (!annotation || receiver !== access.receiver) return true;
  return mayDescribeClass(sourceCode, annotation, member.body, new Set());
}

function mayOwn(self: TSESTree.ThisExpression, { body, isStatic = false }: PrivateMember): boolean {
  const owner = thisOwnerOf(self);
  const holder = owner?.type === AST_NODE_TYPES.FunctionExpression ? owner.parent : owner;
  // A plain function can be called on anything.
  if (holder?.parent?.type !== AST_NODE_TYPES.ClassBody) return true;
  const isOnClass = !('static' in holder) || holder.static;
  return holder.parent === body ? isOnClass === isStatic : holder.parent.parent.superClass !== null;
}

/** Whether a type mentions the class, `this`, `any` or `typeof`, itself or through this file's types. */
function mayDescribeClass(
  sourceCode: SourceCode,
  type: TSESTree.Node,
  body: TSESTree.ClassBody,
  seen: Set<TSESTree.Node>,
): boolean {
  if (seen.has(type)) return false;
  seen.add(type);
  const parts: TSESTree.Node[] = [];
  forEachNode(sourceCode, type, (node) => {
    parts.push(node);
    return node.type.endsWith('Body') ? 'skip' : undefined;
  });
  return parts.some((part) => {
    if (part === body || /^TS(?:AnyKeyword|ThisType|TypeQuery)$/.test(part.type)) return true;
    const variable = part.type === AST_NODE_TYPES.Identifier && variableOf(sourceCode, part);
    return (
      variable &&
      variable.defs.some(
        (each) => each.isTypeDefinition && mayDescribeClass(sourceCode, each.node, body, seen),
      )
    );
  });
}
