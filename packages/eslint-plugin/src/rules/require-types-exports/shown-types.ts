import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  globalNamedBy,
  implementsOverloads,
  isConstAssertion,
  isFunctionNode,
  returnStatementsOf,
  staticKeyOf,
  valueBranchesOf,
} from '@veritype/type-utils/syntax';

import type { ModuleExports } from './module-exports';

type Node = TSESTree.Node;
type MaybeNode = Node | null | undefined;

/** The syntax through which a module's exports show types to importers. */
export interface ShownTypes {
  /** Annotations, type parameters and the like, and whole interfaces and aliases. */
  readonly annotations: readonly Node[];
  /** The names of classes and enums that are shown by their use as a value, as in `new Box()`. */
  readonly names: readonly TSESTree.Identifier[];
}

/** Follows exported declarations and values to the types that they state, or visibly infer. */
export function shownTypesOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  exports: ModuleExports,
): ShownTypes {
  const annotations: Node[] = [];
  const names: TSESTree.Identifier[] = [];
  const pending = new Set(exports.roots);

  function show(...nodes: MaybeNode[]): [] {
    for (const node of nodes) if (node) annotations.push(node);
    return [];
  }

  const declarationsOf = (name: Node): Node[] =>
    exports
      .variableOf(name)
      ?.defs.flatMap(({ node, type }) =>
        ['ClassName', 'FunctionName', 'Variable'].includes(type) ? [node] : [],
      ) ?? [];

  /** Notes a name if it is that of such a declaration, and says whether it is. */
  function showName(name: Node, declaredBy: AST_NODE_TYPES): boolean {
    if (name.type !== AST_NODE_TYPES.Identifier) return false;
    const isSuch = exports.variableOf(name)?.defs.some(({ node }) => node.type === declaredBy);
    if (isSuch) names.push(name);
    return isSuch === true;
  }

  function resultsOf(fn: Node): MaybeNode[] {
    if (!isFunctionNode(fn)) return 'returnType' in fn ? show(fn.returnType) : [];
    if (fn.returnType) return show(fn.returnType);
    if (fn.body.type !== AST_NODE_TYPES.BlockStatement) return [fn.body];
    return returnStatementsOf(sourceCode, fn).map(({ argument }) => argument);
  }

  function partsOfParameter(parameter: TSESTree.Parameter): MaybeNode[] {
    if (parameter.type === AST_NODE_TYPES.TSParameterProperty)
      return partsOfParameter(parameter.parameter);
    if (parameter.type !== AST_NODE_TYPES.AssignmentPattern) return show(parameter.typeAnnotation);
    return parameter.left.typeAnnotation ? show(parameter.left.typeAnnotation) : [parameter.right];
  }

  function partsOfCall({ callee, arguments: [first] }: TSESTree.CallExpression): MaybeNode[] {
    if (callee.type === AST_NODE_TYPES.MemberExpression) {
      const freezes =
        staticKeyOf(callee) === 'freeze' && globalNamedBy(sourceCode, callee.object, ['Object']);
      return freezes ? [first] : [];
    }
    // What a generic or an overloaded function returns depends on the call.
    const [declaration = callee, overload] = declarationsOf(callee);
    const isPlainVariable =
      declaration.type === AST_NODE_TYPES.VariableDeclarator && !declaration.id.typeAnnotation;
    const fn = isPlainVariable ? declaration.init : declaration;
    return fn && !overload && 'params' in fn && 'returnType' in fn && !fn.typeParameters
      ? resultsOf(fn)
      : [];
  }

  function partsOfClass(node: TSESTree.ClassDeclaration | TSESTree.ClassExpression): MaybeNode[] {
    show(node.typeParameters, node.superTypeArguments, ...node.implements);
    const { superClass } = node;
    const isNamedBase = superClass && showName(superClass, AST_NODE_TYPES.ClassDeclaration);
    return [isNamedBase ? undefined : superClass, ...publicMembersOf(sourceCode, node.body)];
  }

  function partsOf(node: Node): readonly MaybeNode[] {
    switch (node.type) {
      case AST_NODE_TYPES.TSIndexSignature:
      case AST_NODE_TYPES.TSInterfaceDeclaration:
      case AST_NODE_TYPES.TSTypeAliasDeclaration:
        return show(node);
      case AST_NODE_TYPES.ArrowFunctionExpression:
      case AST_NODE_TYPES.FunctionDeclaration:
      case AST_NODE_TYPES.FunctionExpression:
      case AST_NODE_TYPES.TSDeclareFunction:
      case AST_NODE_TYPES.TSEmptyBodyFunctionExpression:
        if (implementsOverloads(sourceCode, node)) return [];
        show(node.typeParameters);
        return [...node.params.flatMap(partsOfParameter), ...resultsOf(node)];
      case AST_NODE_TYPES.ClassDeclaration:
      case AST_NODE_TYPES.ClassExpression:
        return partsOfClass(node);
      case AST_NODE_TYPES.MethodDefinition:
      case AST_NODE_TYPES.Property:
      case AST_NODE_TYPES.TSAbstractMethodDefinition:
        return [node.value];
      case AST_NODE_TYPES.AccessorProperty:
      case AST_NODE_TYPES.PropertyDefinition:
      case AST_NODE_TYPES.TSAbstractAccessorProperty:
      case AST_NODE_TYPES.TSAbstractPropertyDefinition:
        return node.typeAnnotation ? show(node.typeAnnotation) : [node.value];
      case AST_NODE_TYPES.TSParameterProperty:
        return partsOfParameter(node);
      case AST_NODE_TYPES.VariableDeclaration:
        return node.declarations;
      case AST_NODE_TYPES.VariableDeclarator:
        // A pattern takes only a part of the value.
        if (node.id.type !== AST_NODE_TYPES.Identifier) return [];
        return node.id.typeAnnotation ? show(node.id.typeAnnotation) : [node.init];
      case AST_NODE_TYPES.TSAsExpression:
      case AST_NODE_TYPES.TSTypeAssertion:
        return isConstAssertion(node) ? [node.expression] : show(node.typeAnnotation);
      case AST_NODE_TYPES.Identifier:
        return declarationsOf(node);
      case AST_NODE_TYPES.ObjectExpression:
        return node.properties;
      case AST_NODE_TYPES.ArrayExpression:
        return node.elements;
      case AST_NODE_TYPES.AwaitExpression:
        return [node.argument];
      case AST_NODE_TYPES.SpreadElement:
        // A spread shows the members of a named type, not the name.
        return declarationsOf(node.argument).flatMap(objectLiteralIn);
      case AST_NODE_TYPES.CallExpression:
        return partsOfCall(node);
      case AST_NODE_TYPES.NewExpression:
        showName(node.callee, AST_NODE_TYPES.ClassDeclaration);
        return show(node.typeArguments);
      case AST_NODE_TYPES.MemberExpression:
        if (staticKeyOf(node) !== undefined)
          showName(node.object, AST_NODE_TYPES.TSEnumDeclaration);
        return [];
      default:
        return valueBranchesOf(node);
    }
  }

  for (const node of pending) for (const part of partsOf(node)) if (part) pending.add(part);
  return { annotations, names };
}

function objectLiteralIn(declaration: Node): Node[] {
  if (declaration.type !== AST_NODE_TYPES.VariableDeclarator || declaration.id.typeAnnotation)
    return [];
  return declaration.init?.type === AST_NODE_TYPES.ObjectExpression ? [declaration] : [];
}

function publicMembersOf(
  sourceCode: Readonly<TSESLint.SourceCode>,
  { body }: TSESTree.ClassBody,
): Node[] {
  return body.flatMap((member): Node[] => {
    if (member.type === AST_NODE_TYPES.StaticBlock) return [];
    if (member.type !== AST_NODE_TYPES.MethodDefinition) return isPublic(member) ? [member] : [];
    if (isPublic(member) && !implementsOverloads(sourceCode, member.value)) return [member];
    return member.value.params.filter(
      (parameter) => parameter.type === AST_NODE_TYPES.TSParameterProperty && isPublic(parameter),
    );
  });
}

function isPublic(
  member: Exclude<TSESTree.ClassElement, TSESTree.StaticBlock> | TSESTree.TSParameterProperty,
): boolean {
  if ('key' in member && member.key.type === AST_NODE_TYPES.PrivateIdentifier) return false;
  return (member.accessibility ?? 'public') === 'public';
}
