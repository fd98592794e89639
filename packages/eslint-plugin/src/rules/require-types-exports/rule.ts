import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, forEachNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { ModuleExports } from './module-exports';
import { shownTypesOf } from './shown-types';

type Variable = TSESLint.Scope.Variable;
type MessageId = 'addExport' | 'inlineObjectType' | 'unexportedType' | 'unexportedValue';

export default createRule<[{ checkInlineObjectTypes?: boolean }], MessageId>({
  name: 'require-types-exports',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require a module to export the local types that its exports show' },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          checkInlineObjectTypes: {
            type: 'boolean',
            description: 'Also ask for a name for each inline object type that an export shows.',
          },
        },
      },
    ],
    defaultOptions: [{ checkInlineObjectTypes: false }],
    messages: {
      unexportedType:
        'An export shows `{{name}}`, which is not exported, so importers cannot name it. Export it.',
      unexportedValue:
        'An export shows `typeof {{name}}`, but `{{name}}` is not exported, so importers cannot name that type. Export it, or write the type out.',
      inlineObjectType:
        'An export shows `{{type}}`, which has no name for importers to use. Declare it as an exported type.',
      addExport: 'Export `{{name}}`.',
    },
  },
  create(context, [{ checkInlineObjectTypes }]) {
    const { sourceCode } = context;

    function reportName(name: TSESTree.Identifier, variable: Variable): void {
      const statements = new Set(variable.defs.flatMap(({ node }) => statementOf(node) ?? []));
      const data = { name: name.name };
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        [...statements].map((statement) => fixer.insertTextBefore(statement, 'export '));
      context.report({
        node: name,
        messageId: isInTypeof(name) ? 'unexportedValue' : 'unexportedType',
        data,
        suggest: sourceCode.ast.body.some((each) => rulesOutExport(each, name.name))
          ? []
          : [{ messageId: 'addExport', data, fix }],
      });
    }

    function reportInlineObjectTypes(annotation: TSESTree.Node): void {
      forEachNode(sourceCode, annotation, (node) => {
        if (node.type === AST_NODE_TYPES.TSTypeLiteral && node.members.length > 0) {
          const data = { type: excerpt(sourceCode, node) };
          context.report({ node, messageId: 'inlineObjectType', data });
          return 'skip';
        }
        const isNamed =
          node.type === AST_NODE_TYPES.TSTypeAliasDeclaration ||
          node.type === AST_NODE_TYPES.TSInterfaceDeclaration;
        return isNamed ? 'skip' : undefined;
      });
    }

    return {
      'Program:exit'() {
        const exports = new ModuleExports(sourceCode, context.filename);
        const shown = shownTypesOf(sourceCode, exports);
        const annotations = new Set(shown.annotations);
        const names = [...shown.names];
        for (const annotation of annotations) {
          forEachNode(sourceCode, annotation, (node) => {
            if (node.type === AST_NODE_TYPES.Identifier && !isComputedKey(node)) names.push(node);
          });
          if (checkInlineObjectTypes) reportInlineObjectTypes(annotation);
        }

        const reported = new Set<Variable>();
        for (const name of names.sort((a, b) => a.range[0] - b.range[0])) {
          const variable = exports.variableOf(name);
          if (!variable || exports.has(variable) || reported.has(variable)) continue;
          if (variable.defs.length === 0 || !variable.defs.every(canBeExported)) continue;
          reported.add(variable);
          reportName(name, variable);
        }
      },
    };
  },
});

/** Imports, parameters and what a function declares inside itself cannot take an `export`. */
function canBeExported({ type, node }: TSESLint.Scope.Definition): boolean {
  return !['ImportBinding', 'Parameter'].includes(type) && statementOf(node) !== undefined;
}

/** The statement of a module or a namespace that a declaration is. */
function statementOf(declaration: TSESTree.Node): TSESTree.Node | undefined {
  const statement =
    declaration.type === AST_NODE_TYPES.VariableDeclarator ? declaration.parent : declaration;
  const container = statement.parent?.type;
  const isTopLevel =
    container === AST_NODE_TYPES.Program || container === AST_NODE_TYPES.TSModuleBlock;
  return isTopLevel ? statement : undefined;
}

function rulesOutExport(statement: TSESTree.Node, name: string): boolean {
  if (statement.type !== AST_NODE_TYPES.ExportNamedDeclaration) {
    return statement.type === AST_NODE_TYPES.TSExportAssignment;
  }
  return statement.specifiers.some(({ exported }) => 'name' in exported && exported.name === name);
}

function isInTypeof({ parent }: TSESTree.Node): boolean {
  return parent?.type === AST_NODE_TYPES.TSQualifiedName
    ? isInTypeof(parent)
    : parent?.type === AST_NODE_TYPES.TSTypeQuery;
}

/** A private symbol as a key is a brand: that nobody else can name it is the point. */
function isComputedKey(node: TSESTree.Node): boolean {
  const { parent } = node;
  if (parent?.type === AST_NODE_TYPES.MemberExpression) return isComputedKey(parent);
  return !!parent && 'key' in parent && parent.key === node;
}
