import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { isFunctionNode, isInDeclaredModule, usageOf } from '@veritype/type-utils/syntax';

import { type DeclaredName, isAsyncFunction, type Visit } from './declared-name';
import { classModifiersOf } from './member-names';
import type { Kind } from './selectors';

type Modifiers = DeclaredName['modifiers'];
type Signature =
  | TSESTree.ArrowFunctionExpression
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.TSDeclareFunction
  | TSESTree.TSEmptyBodyFunctionExpression;

/** Listeners that find the names of variables, functions, parameters, types and imports. */
export function bindingNames(
  sourceCode: Readonly<TSESLint.SourceCode>,
  visit: Visit,
): TSESLint.RuleListener {
  /** `exported` and `unused`, for a name that the node declares. */
  function useOf(node: TSESTree.Node, { name }: TSESTree.Identifier, statement = node): Modifiers {
    const variable = (): TSESLint.Scope.Variable | undefined =>
      sourceCode.getDeclaredVariables(node).find((each) => each.name === name);
    return {
      exported: () =>
        isInExport(statement) ||
        variable()?.references.some(({ identifier }) => isInExport(identifier)) === true,
      unused() {
        // Other files can use what is ambient, and the name of an expression serves stack traces.
        if (isInDeclaredModule(node)) return false;
        const found = variable();
        if (
          !found ||
          found.scope.functionExpressionScope ||
          node.type === AST_NODE_TYPES.ClassExpression
        )
          return false;
        return usageOf(found) !== 'used';
      },
    };
  }

  function declaration(
    kind: Kind,
    node: TSESTree.Node & { id: TSESTree.Identifier | null },
    modifiers?: Modifiers,
  ): void {
    if (node.id)
      visit({ kind, node: node.id, modifiers: { ...useOf(node, node.id), ...modifiers } });
  }

  function signature(node: Signature): void {
    if (node.id) declaration('function', node, { async: node.async, global: isTopLevel(node) });
    const isRequired =
      !isFunctionNode(node) || ('kind' in node.parent && node.parent.kind === 'set');
    for (const parameter of node.params) {
      for (const name of namesBoundBy(parameter)) {
        if (parameter.type === AST_NODE_TYPES.TSParameterProperty) {
          visit({ kind: 'parameterProperty', node: name, modifiers: classModifiersOf(parameter) });
        } else if (name.name !== 'this') {
          const unused = !isRequired && useOf(node, name).unused;
          visit({
            kind: 'parameter',
            node: name,
            modifiers: { unused, destructured: isShorthand(name) },
          });
        }
      }
    }
  }

  function classDeclaration(node: TSESTree.ClassDeclaration | TSESTree.ClassExpression): void {
    declaration('class', node, { abstract: node.abstract });
  }

  function defaultImport({ local }: TSESTree.ImportClause): void {
    visit({ kind: 'import', node: local, modifiers: { default: true } });
  }

  return {
    VariableDeclarator(node) {
      const { id, init, parent } = node;
      for (const name of namesBoundBy(id)) {
        const modifiers = {
          ...useOf(node, name, parent),
          const: parent.kind === 'const',
          destructured: isShorthand(name),
          global: isTopLevel(parent),
          async: name === id && isAsyncFunction(init),
        };
        visit({ kind: 'variable', node: name, modifiers });
      }
    },
    ArrowFunctionExpression: signature,
    FunctionDeclaration: signature,
    FunctionExpression: signature,
    TSDeclareFunction: signature,
    TSEmptyBodyFunctionExpression: signature,
    ClassDeclaration: classDeclaration,
    ClassExpression: classDeclaration,
    TSInterfaceDeclaration: (node) => {
      declaration('interface', node);
    },
    TSTypeAliasDeclaration: (node) => {
      declaration('typeAlias', node);
    },
    TSEnumDeclaration: (node) => {
      declaration('enum', node);
    },
    TSTypeParameterDeclaration({ params }) {
      for (const each of params)
        visit({ kind: 'typeParameter', node: each.name, modifiers: useOf(each, each.name) });
    },
    ImportDefaultSpecifier: defaultImport,
    ImportNamespaceSpecifier({ local }) {
      visit({ kind: 'import', node: local, modifiers: { namespace: true } });
    },
    ImportSpecifier(node) {
      // The other module chose the name, unless it is `default` or a string, which need a new one.
      if (node.imported.type === AST_NODE_TYPES.Literal || node.imported.name === 'default')
        defaultImport(node);
    },
  };
}

function namesBoundBy(pattern: TSESTree.Node | null): TSESTree.Identifier[] {
  switch (pattern?.type) {
    case AST_NODE_TYPES.Identifier:
      return [pattern];
    case AST_NODE_TYPES.ArrayPattern:
      return pattern.elements.flatMap(namesBoundBy);
    case AST_NODE_TYPES.ObjectPattern:
      return pattern.properties.flatMap(namesBoundBy);
    case AST_NODE_TYPES.Property:
      return namesBoundBy(pattern.value);
    case AST_NODE_TYPES.AssignmentPattern:
      return namesBoundBy(pattern.left);
    case AST_NODE_TYPES.RestElement:
      return namesBoundBy(pattern.argument);
    case AST_NODE_TYPES.TSParameterProperty:
      return namesBoundBy(pattern.parameter);
    default:
      return [];
  }
}

/** `a` in `{ a }` or `{ a = 1 }`, whose name the object chose. */
function isShorthand({ parent }: TSESTree.Identifier): boolean {
  const holder = parent.type === AST_NODE_TYPES.AssignmentPattern ? parent.parent : parent;
  return holder.type === AST_NODE_TYPES.Property && holder.shorthand;
}

function isInExport({ parent }: TSESTree.Node): boolean {
  return parent?.type.startsWith('Export') === true;
}

function isTopLevel(statement: TSESTree.Node): boolean {
  const holder = isInExport(statement) ? statement.parent : statement;
  return holder?.parent?.type === AST_NODE_TYPES.Program;
}
