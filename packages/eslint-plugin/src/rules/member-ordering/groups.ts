import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode } from '@veritype/type-utils/syntax';

export type Member = TSESTree.ClassElement | TSESTree.TypeElement;

const VISIBLE = ['public', 'protected', 'private'];
const ACCESSIBILITIES = [...VISIBLE, '#private'];

const combine = (prefixes: readonly string[], name: string): string[] =>
  prefixes.map((prefix) => `${prefix}-${name}`);

/** The groups of one kind of member, in their default order. */
function groupsOfKind(kind: string): string[] {
  return [
    ...combine(ACCESSIBILITIES, `static-${kind}`),
    ...combine(VISIBLE, `decorated-${kind}`),
    ...combine(ACCESSIBILITIES, `instance-${kind}`),
    ...combine(['public', 'protected'], `abstract-${kind}`),
    ...combine([...ACCESSIBILITIES, 'static', 'instance', 'abstract', 'decorated'], kind),
    kind,
  ];
}

export const DEFAULT_GROUPS = [
  'signature',
  'call-signature',
  ...groupsOfKind('field'),
  'static-initialization',
  ...combine(VISIBLE, 'constructor'),
  'constructor',
  ...['accessor', 'get', 'set', 'method'].flatMap(groupsOfKind),
];

export const ALL_GROUPS = [
  ...DEFAULT_GROUPS,
  'readonly-signature',
  ...groupsOfKind('readonly-field'),
  // A static block has no modifiers, but typescript-eslint's configs may name these.
  ...groupsOfKind('static-initialization').filter((group) =>
    /(?:static|instance|abstract)-static/.test(group),
  ),
];

export const GROUPS_OF_TYPES = [
  'readonly-signature',
  'signature',
  'readonly-field',
  'field',
  'method',
  'constructor',
];

/** What sort of member it is, most specific first. Nothing, for a method's overload in a class. */
function kindsOf(member: Member): string[] {
  switch (member.type) {
    case AST_NODE_TYPES.MethodDefinition:
      return member.value.body ? [member.kind] : [];
    case AST_NODE_TYPES.TSAbstractMethodDefinition:
    case AST_NODE_TYPES.TSMethodSignature:
      return [member.kind];
    case AST_NODE_TYPES.AccessorProperty:
    case AST_NODE_TYPES.TSAbstractAccessorProperty:
      return ['accessor'];
    case AST_NODE_TYPES.TSCallSignatureDeclaration:
      return ['call-signature'];
    case AST_NODE_TYPES.TSConstructSignatureDeclaration:
      return ['constructor'];
    case AST_NODE_TYPES.StaticBlock:
      return ['static-initialization'];
    case AST_NODE_TYPES.TSIndexSignature:
      return member.readonly ? ['readonly-signature', 'signature'] : ['signature'];
    default:
      if ('value' in member && member.value && isFunctionNode(member.value)) return ['method'];
      return member.readonly ? ['readonly-field', 'field'] : ['field'];
  }
}

/** The prefixes that describe a member of a class, in tiers, most specific first. */
function prefixesOf(member: Member): string[][] {
  if (!('decorators' in member)) return [];
  const accessibility =
    member.key.type === AST_NODE_TYPES.PrivateIdentifier
      ? '#private'
      : (member.accessibility ?? 'public');
  const placement = member.static ? 'static' : 'instance';
  const scope = member.type.startsWith('TSAbstract') ? 'abstract' : placement;
  return [
    member.decorators.length > 0 ? [`${accessibility}-decorated-`, 'decorated-'] : [],
    [`${accessibility}-${scope}-`, `${scope}-`],
    [`${accessibility}-`],
  ];
}

/** The groups that a member fits, most specific first. */
export function groupsOf(member: Member): string[] {
  const kinds = kindsOf(member);
  return [...prefixesOf(member), ['']].flatMap((tier) =>
    kinds.flatMap((kind) => tier.map((prefix) => prefix + kind)),
  );
}
