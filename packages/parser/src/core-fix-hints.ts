import type { CompilerSettings } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  isDeclarationFile,
  isEqualityTest,
  isInDeclaredModule,
  isInTypeQuery,
  isModuleFile,
  valueBranchesOf,
} from '@veritype/type-utils/syntax';

type Variable = TSESLint.Scope.Variable;

interface ParsedFile {
  readonly ast: TSESTree.Program;
  readonly text: string;
  readonly fileName: string;
  readonly settings: () => CompilerSettings | undefined;
}

/**
 * ESLint's `no-var` and `prefer-const` change a keyword without knowing what it means to TypeScript.
 * Both report a declaration, but leave it as it is, if it has a global that other files use. So a
 * declaration whose keyword matters lists each of its variables a second time, as such a global.
 *
 * Rules of our own in their place would have other names, and so escape the settings and the
 * `eslint-disable` comments that projects have.
 */
export function hintCoreFixes(scopeManager: TSESLint.Scope.ScopeManager, file: ParsedFile): void {
  if (!/\.(?:[cm]?ts|tsx)$/.test(file.fileName)) return;
  const declaredBy = scopeManager.getDeclaredVariables.bind(scopeManager);
  scopeManager.getDeclaredVariables = (node) => {
    const variables = declaredBy(node);
    if (
      node.type !== AST_NODE_TYPES.VariableDeclaration ||
      !keywordMatters(node, variables, file)
    ) {
      return variables;
    }
    const asGlobal = <Declared extends Variable>(variable: Declared): Declared =>
      Object.create(variable, {
        scope: { value: scopeManager.globalScope },
        eslintUsed: { value: true },
        references: { value: variable.references.filter(({ init }) => init) },
      }) as Declared;
    return [...variables, ...variables.map(asGlobal)];
  };
}

function keywordMatters(
  node: TSESTree.VariableDeclaration,
  variables: readonly Variable[],
  file: ParsedFile,
): boolean {
  // Outside ESLint, a tree has no `parent`.
  const parent = node.parent as TSESTree.Node | undefined;
  if (!parent || (node.kind !== 'var' && node.kind !== 'let')) return false;
  const { ast, text, fileName } = file;
  // Other files can assign a script's variables, and find its `var` on `globalThis`.
  if (
    parent === ast &&
    !isModuleFile({ ast: ast as TSESLint.SourceCode.Program, text }, fileName, file.settings())
  )
    return true;
  if (node.kind === 'var')
    return node.declare || isDeclarationFile(fileName) || isInDeclaredModule(node);

  const isExported = parent.type === AST_NODE_TYPES.ExportNamedDeclaration;
  // `Settings.level = 2` assigns what a namespace exports.
  if (isExported && parent.parent.type === AST_NODE_TYPES.TSModuleBlock) return true;
  return variables.some((variable) => mayBreakAsConstant(variable, isExported));
}

/** A constant has a narrower type, with which other code may not compile. */
function mayBreakAsConstant({ defs, references, scope }: Variable, isExported: boolean): boolean {
  const declarator = defs[0]?.node;
  if (declarator?.type !== AST_NODE_TYPES.VariableDeclarator || !declarator.init) return false;
  const { id, init } = declarator;
  const reads = references.filter((each) => each.isRead());
  if (!id.typeAnnotation) {
    return (
      id.type === AST_NODE_TYPES.Identifier &&
      valueBranchesOf(init).some(mayHaveLiteralType) &&
      (isExported || reads.some(({ identifier }) => dependsOnExactType(identifier)))
    );
  }
  // What a constant was given narrows it inside callbacks too.
  const { type } = id.typeAnnotation.typeAnnotation;
  const mayBeUnion = type !== AST_NODE_TYPES.TSArrayType && type !== AST_NODE_TYPES.TSTypeLiteral;
  return (
    mayBeUnion &&
    reads.some(
      ({ from, identifier }) =>
        from.variableScope !== scope.variableScope &&
        (isNullish(init) || dependsOnExactType(identifier)),
    )
  );
}

function mayHaveLiteralType(node: TSESTree.Node): boolean {
  switch (node.type) {
    case AST_NODE_TYPES.Identifier:
    case AST_NODE_TYPES.Literal:
    case AST_NODE_TYPES.TemplateLiteral:
    case AST_NODE_TYPES.UnaryExpression:
      return true;
    case AST_NODE_TYPES.MemberExpression:
      // The member of an enum, or a class's constant.
      return node.object.type === AST_NODE_TYPES.Identifier && /^[A-Z]/.test(node.object.name);
    default:
      return false;
  }
}

function dependsOnExactType(read: TSESTree.Node): boolean {
  const { parent } = read;
  if (!parent) return false;
  if (parent.type === AST_NODE_TYPES.MemberExpression) {
    // `pair[index]` is checked against the length of a tuple, and `shape.kind` is a discriminant.
    return parent.object !== read || dependsOnExactType(parent);
  }
  return (
    isEqualityTest(parent) ||
    isInTypeQuery(read) ||
    parent.type === AST_NODE_TYPES.ExportSpecifier ||
    parent.type === AST_NODE_TYPES.SwitchStatement ||
    (parent.type === AST_NODE_TYPES.Property && parent.computed && parent.key === read)
  );
}

function isNullish(node: TSESTree.Node): boolean {
  return node.type === AST_NODE_TYPES.Identifier
    ? node.name === 'undefined'
    : node.type === AST_NODE_TYPES.Literal && node.raw === 'null';
}
