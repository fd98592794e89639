import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Declaration } from '../engine/model/declaration';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { isIdenticalTo } from '../relations/identical';
import { abbreviate } from '../syntax/abbreviate';
import { isFunctionNode } from '../syntax/functions';
import { placeOf, type SourcePlace } from '../values/basis/places';
import { narrowingSiteOf } from './narrowing-site';

/**
 * How a node came by its type.
 *
 * @example
 * const { origin, declaredType } = explainType(types, node);
 * if (origin === 'narrowed') console.log(`It was ${declaredType?.text}.`);
 */
export interface TypeExplanation {
  readonly type: Type;
  readonly origin: 'contextual' | 'declared' | 'inferred' | 'narrowed';
  /** The annotation, initialiser, context or check that gave the type, where there is one. */
  readonly from?: SourcePlace;
  /** For a narrowed type, what it was narrowed from. */
  readonly declaredType?: Type;
  /** One sentence, for people. */
  readonly message: string;
}

interface Origin {
  readonly origin: TypeExplanation['origin'];
  readonly from?: Declaration;
  readonly declaredType?: Type;
}

const NAMED_TYPES =
  /^(Class|Enum|Interface|Module|TypeAlias)Declaration$|^TypeParameter$|Signature$/;

/**
 * The type at a node, and whether it is declared, inferred, contextual or narrowed, and from where.
 *
 * @example
 * explainType(types, node).message;
 * // `name` has the type `string`, narrowed from `string | null` by `name !== null`.
 */
export function explainType(types: Types, node: TSESTree.Node): TypeExplanation {
  const subject = subjectOf(node);
  const type = types.typeOf(subject);
  const { origin, from: site, declaredType } = originOf(types, subject, type);
  const from = site && !site.isMadeUp ? placeOf(site) : undefined;
  const name =
    subject.type === AST_NODE_TYPES.Identifier
      ? subject.name
      : abbreviate(types.sourceCode.getText(subject));
  const cited = (link: string): string => (from ? ` ${link} \`${from.text}\`` : '');
  const how = {
    contextual: `taken from its context${cited('in')}`,
    declared: `declared${cited('by')}`,
    inferred: site === types.declarationOf(subject) ? 'inferred' : `inferred${cited('from')}`,
    narrowed: `narrowed from \`${declaredType?.text ?? ''}\`${cited('by')}`,
  }[origin];
  const message = `\`${name}\` has the type \`${type.text}\`, ${how}.`;
  return { type, origin, message, ...(from && { from }), ...(declaredType && { declaredType }) };
}

function subjectOf(node: TSESTree.Node): TSESTree.Node {
  const { parent } = node;
  if (node.type === AST_NODE_TYPES.ChainExpression) return node.expression;
  if (node.type === AST_NODE_TYPES.TSTypeAnnotation) return node.typeAnnotation;
  const isMemberName =
    parent?.type === AST_NODE_TYPES.MemberExpression &&
    !parent.computed &&
    parent.property === node;
  return isMemberName ? parent : node;
}

function originOf(types: Types, node: TSESTree.Node, type: Type): Origin {
  const itself = types.declarationOf(node);
  switch (node.type) {
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.MemberExpression:
    case AST_NODE_TYPES.PrivateIdentifier:
      return originOfReference(types, node, type) ?? { origin: 'inferred', from: itself };
    case AST_NODE_TYPES.TSAsExpression:
    case AST_NODE_TYPES.TSTypeAssertion:
      return itself?.child('type')?.text === 'const'
        ? { origin: 'inferred', from: itself }
        : { origin: 'declared', from: types.declarationOf(node.typeAnnotation) };
    case AST_NODE_TYPES.TSNonNullExpression:
      return types.typeOf(node.expression) === type
        ? originOf(types, subjectOf(node.expression), type)
        : { origin: 'narrowed', from: itself, declaredType: types.typeOf(node.expression) };
    case AST_NODE_TYPES.TSSatisfiesExpression:
      return originOf(types, subjectOf(node.expression), type);
    case AST_NODE_TYPES.CallExpression:
    case AST_NODE_TYPES.NewExpression:
    case AST_NODE_TYPES.TaggedTemplateExpression: {
      const signature = types.signatureOf(node);
      const declaration = signature?.declaration;
      const isGeneric = declaration?.signature?.typeParameters.length;
      const dependsOnArguments =
        isGeneric && declaration.signature.returnType !== signature?.returnType;
      if (!declaration || (dependsOnArguments && !node.typeArguments)) {
        return { origin: 'inferred', from: itself };
      }
      const annotation = declaration.child('type');
      const isWritten = annotation !== undefined || node.type === AST_NODE_TYPES.NewExpression;
      return { origin: isWritten ? 'declared' : 'inferred', from: annotation ?? declaration };
    }
    default: {
      const takesParameterTypes =
        isFunctionNode(node) &&
        itself?.children('parameters').some((each) => contextOf(types, each) !== undefined);
      if (takesParameterTypes) return { origin: 'contextual', from: itself?.parent };
      return { origin: node.type.startsWith('TS') ? 'declared' : 'inferred', from: itself };
    }
  }
}

function originOfReference(types: Types, node: TSESTree.Node, type: Type): Origin | undefined {
  const named = node.type === AST_NODE_TYPES.MemberExpression ? node.property : node;
  const isComputed =
    node.type === AST_NODE_TYPES.MemberExpression &&
    node.computed &&
    named.type !== AST_NODE_TYPES.Literal;
  const symbol = isComputed ? undefined : types.symbolOf(named)?.resolved;
  const [declaration] = symbol?.declarations ?? [];
  if (!symbol || !declaration) return undefined;
  const isVariable = symbol.is('Variable') || symbol.is('Property') || symbol.is('Accessor');
  if (isVariable && isNarrower(type, symbol.type)) {
    const site = narrowingSiteOf(types, node);
    const from = site && types.declarationOf(site);
    return { origin: 'narrowed', from, declaredType: symbol.type };
  }
  return originOfDeclaration(types, declaration);
}

function isNarrower(type: Type, declared: Type): boolean {
  if (isIdenticalTo(type, declared) || isIdenticalTo(type, declared.upperBound)) return false;
  // An optional chain adds `undefined`, which is no narrowing.
  const present = type.unionMembers.filter(({ kind }) => kind !== 'undefined');
  const isChained = present.length < type.unionMembers.length && !type.isAssignableTo(declared);
  return !isChained || !isIdenticalTo(type.nonNullable, declared.nonNullable);
}

function originOfDeclaration(types: Types, declaration: Declaration): Origin {
  const annotation = declaration.child('type');
  const isFunction = declaration.signature !== undefined;
  if (NAMED_TYPES.test(declaration.kind) || annotation) {
    const isValue = annotation && !isFunction && declaration.kind !== 'TypeAliasDeclaration';
    return { origin: 'declared', from: isValue ? annotation : declaration };
  }
  const owner = declaration.kind === 'BindingElement' ? declaration.parent?.parent : undefined;
  if (owner) return originOfDeclaration(types, owner);
  const context = contextOf(types, declaration);
  if (context) return { origin: 'contextual', from: context };
  const loop = declaration.parent?.parent;
  const iterated = loop?.kind.match(/^For(In|Of)Statement$/) ? loop.child('expression') : undefined;
  return { origin: 'inferred', from: declaration.child('initializer') ?? iterated ?? declaration };
}

/** The call, declaration or property that gives a parameter without an annotation its type. */
function contextOf(types: Types, parameter: Declaration): Declaration | undefined {
  const owner = parameter.kind === 'Parameter' ? parameter.parent : undefined;
  if (!owner || parameter.child('type')) return undefined;
  const expression = owner.kind === 'MethodDeclaration' ? owner.parent : owner;
  const isExpression = expression?.kind.match(/^(ArrowFunction|\w+Expression)$/);
  if (!expression || !isExpression || expression.kind === 'ClassExpression') return undefined;
  const { driver } = types.checker.registry;
  return driver.contextualTypeAt(expression.handle) && expression.parent;
}
