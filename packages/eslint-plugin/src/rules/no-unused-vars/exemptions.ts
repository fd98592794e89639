import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  DefinitionType,
  isDeclarationFile,
  isFunctionNode,
  isInDeclaredModule,
  isValueNamedInType,
} from '@veritype/type-utils/syntax';

import type { Settings } from './options';

type Variable = TSESLint.Scope.Variable;
type Definition = Variable['defs'][number];

const SIGNATURES = new Set([
  AST_NODE_TYPES.TSCallSignatureDeclaration,
  AST_NODE_TYPES.TSConstructSignatureDeclaration,
  AST_NODE_TYPES.TSConstructorType,
  AST_NODE_TYPES.TSDeclareFunction,
  AST_NODE_TYPES.TSEmptyBodyFunctionExpression,
  AST_NODE_TYPES.TSFunctionType,
  AST_NODE_TYPES.TSMethodSignature,
]);

/** Whether the syntax calls for the name, so that its having no use says nothing. */
export function isRequiredBySyntax({ scope, name }: Variable, definition: Definition): boolean {
  switch (definition.type) {
    case DefinitionType.ClassName:
      return scope.block === definition.node;
    case DefinitionType.FunctionName:
      return scope.functionExpressionScope;
    case DefinitionType.Parameter: {
      const owner = definition.node;
      const isSetter = 'kind' in owner.parent && owner.parent.kind === 'set';
      return (
        name === 'this' ||
        !isFunctionNode(owner) ||
        isSetter ||
        isParameterProperty(definition.name)
      );
    }
    default:
      return (
        isInParameterOfSignature(definition.node) ||
        definition.node.type === AST_NODE_TYPES.TSEnumMember ||
        scope.block.type === AST_NODE_TYPES.TSMappedType
      );
  }
}

/** In `(input: infer Input) => infer Output`, the first name is there only to match any parameter. */
function isInParameterOfSignature(node: TSESTree.Node): boolean {
  if (node.type !== AST_NODE_TYPES.TSTypeParameter) return false;
  for (let at: TSESTree.Node = node; at.parent; at = at.parent) {
    const { parent } = at;
    if (!SIGNATURES.has(parent.type) || !('params' in parent)) continue;
    if (parent.params.some((each) => each === at)) return true;
  }
  return false;
}

function isParameterProperty(name: TSESTree.Node): boolean {
  return holderOf(name)?.type === AST_NODE_TYPES.TSParameterProperty;
}

/** The node that a bound name stands in, looking past its default value. */
function holderOf(name: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = name;
  return parent?.type === AST_NODE_TYPES.AssignmentPattern && parent.left === name
    ? parent.parent
    : parent;
}

/** Whether all that the scope declares is visible outside it, with or without `export`. */
export function exportsEverything({ block }: TSESLint.Scope.Scope, fileName: string): boolean {
  if (block.type === AST_NODE_TYPES.Program)
    return isDeclarationFile(fileName) && !block.body.some(listsExports);
  if (block.type !== AST_NODE_TYPES.TSModuleDeclaration) return false;
  if (block.kind === 'global') return true;
  return (
    (isDeclarationFile(fileName) || isInDeclaredModule(block)) &&
    !block.body?.body.some(listsExports)
  );
}

function listsExports(statement: TSESTree.Node): boolean {
  switch (statement.type) {
    case AST_NODE_TYPES.ExportNamedDeclaration:
      return statement.declaration === null;
    case AST_NODE_TYPES.ExportDefaultDeclaration:
      return statement.declaration.type === AST_NODE_TYPES.Identifier;
    default:
      return (
        statement.type === AST_NODE_TYPES.ExportAllDeclaration ||
        statement.type === AST_NODE_TYPES.TSExportAssignment
      );
  }
}

/** Whether the declaration has no effect at run time, and so exists only to be referred to. */
export function isErased({ node, parent }: Definition): boolean {
  const statement = node.type === AST_NODE_TYPES.VariableDeclarator ? parent : node;
  return (
    node.type === AST_NODE_TYPES.TSInterfaceDeclaration ||
    node.type === AST_NODE_TYPES.TSTypeAliasDeclaration ||
    (!!statement && 'declare' in statement && statement.declare)
  );
}

/** Whether the options leave this kind of declaration alone, used or not. */
export function isUnchecked({ type, node }: Definition, settings: Settings): boolean {
  if (type === DefinitionType.Parameter) return settings.args === 'none';
  if (type === DefinitionType.CatchClause) return settings.caughtErrors === 'none';
  return (
    type === DefinitionType.ClassName &&
    settings.ignoreClassWithStaticInitBlock === true &&
    node.body.body.some((member) => member.type === AST_NODE_TYPES.StaticBlock)
  );
}

/** Whether the options let this variable be unused, for where it stands. */
export function mayBeUnused(
  sourceCode: Readonly<TSESLint.SourceCode>,
  variable: Variable,
  definition: Definition,
  settings: Settings,
): boolean {
  if (settings.ignoreRestSiblings && bindingsOf(variable).some(isRestSibling)) return true;
  if (definition.type === DefinitionType.Variable) {
    return settings.ignoreUsingDeclarations === true && definition.parent.kind.endsWith('using');
  }
  if (definition.type !== DefinitionType.Parameter || settings.args !== 'after-used') return false;
  if (definition.name.parent !== definition.node) return false;
  const declared = sourceCode.getDeclaredVariables(definition.node);
  return declared
    .slice(declared.indexOf(variable) + 1)
    .some(
      (later) =>
        later.references.some(({ identifier }) => !isValueNamedInType(identifier)) ||
        later.eslintUsed ||
        later.identifiers.some(isParameterProperty),
    );
}

export function isArrayElement(variable: Variable): boolean {
  return bindingsOf(variable).some((name) => holderOf(name)?.type === AST_NODE_TYPES.ArrayPattern);
}

function isRestSibling(name: TSESTree.Node): boolean {
  const property = holderOf(name);
  return (
    property?.type === AST_NODE_TYPES.Property &&
    property.parent.type === AST_NODE_TYPES.ObjectPattern &&
    property.parent.properties.at(-1)?.type === AST_NODE_TYPES.RestElement
  );
}

function bindingsOf({ identifiers, references }: Variable): TSESTree.Node[] {
  return [
    ...identifiers,
    ...references.filter((each) => each.isWrite()).map((each) => each.identifier),
  ];
}
