import { AST_NODE_TYPES, type JSONSchema, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, type FunctionNode, isFunctionNode } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { deprecatedFor } from '../../deprecation';

const DESCRIPTIONS = {
  arrayDestructuring: 'Check array patterns.',
  arrowParameter: 'Check the parameters of arrow functions.',
  memberVariableDeclaration: 'Check the properties of classes.',
  objectDestructuring: 'Check object patterns.',
  parameter: 'Check the parameters of other functions and of methods.',
  propertyDeclaration: 'Check the properties of interfaces and object types.',
  variableDeclaration: 'Check variables, as in `let a`.',
  variableDeclarationIgnoreFunction: 'Allow a variable or a property whose value is a function.',
};
type Option = keyof typeof DESCRIPTIONS;

export default createRule<[Partial<Record<Option, boolean>>], 'noAnnotation'>({
  name: 'typedef',
  meta: {
    type: 'suggestion',
    docs: { description: 'Require type annotations in the places that you choose' },
    ...deprecatedFor(
      "The compiler's `noImplicitAny` asks for an annotation only where it cannot infer the type.",
    ),
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: Object.fromEntries(
          Object.entries(DESCRIPTIONS).map(
            ([option, description]): [string, JSONSchema.JSONSchema4] => [
              option,
              { type: 'boolean', description },
            ],
          ),
        ),
      },
    ],
    defaultOptions: [
      Object.fromEntries(Object.keys(DESCRIPTIONS).map((option) => [option, false])),
    ],
    messages: {
      noAnnotation:
        '`{{name}}` has no type annotation, which `{{option}}` requires. Write its type.',
    },
  },
  create(context, [options]) {
    function report(option: Option, node: TSESTree.Node, name = node): void {
      if (options[option])
        context.report({
          node,
          messageId: 'noAnnotation',
          data: { option, name: excerpt(context.sourceCode, name) },
        });
    }

    function isIgnoredFunction(value: TSESTree.Node | null): boolean {
      return (
        options.variableDeclarationIgnoreFunction === true &&
        value !== null &&
        isFunctionNode(value)
      );
    }

    function checkParameters({ params, type }: FunctionNode): void {
      const option =
        type === AST_NODE_TYPES.ArrowFunctionExpression ? 'arrowParameter' : 'parameter';
      for (const node of params) {
        const parameter = node.type === AST_NODE_TYPES.TSParameterProperty ? node.parameter : node;
        const name =
          parameter.type === AST_NODE_TYPES.AssignmentPattern ? parameter.left : parameter;
        if (!name.typeAnnotation) report(option, node, name);
      }
    }

    return {
      ArrowFunctionExpression: checkParameters,
      FunctionDeclaration: checkParameters,
      FunctionExpression: checkParameters,
      ArrayPattern(node) {
        if (needsAnnotation(node)) report('arrayDestructuring', node);
      },
      ObjectPattern(node) {
        if (needsAnnotation(node)) report('objectDestructuring', node);
      },
      PropertyDefinition(node) {
        if (!node.typeAnnotation && !isIgnoredFunction(node.value))
          report('memberVariableDeclaration', node, node.key);
      },
      TSPropertySignature(node) {
        if (!node.typeAnnotation) report('propertyDeclaration', node, node.key);
      },
      TSIndexSignature(node) {
        if (!node.typeAnnotation) report('propertyDeclaration', node);
      },
      VariableDeclarator(node) {
        const { id, init } = node;
        if (
          id.type === AST_NODE_TYPES.Identifier &&
          needsAnnotation(id) &&
          !isIgnoredFunction(init)
        )
          report('variableDeclaration', node, id);
      },
    };
  },
});

/** Whether an annotation is possible on the binding, or on the pattern around it, and is missing. */
function needsAnnotation(node: TSESTree.Node): boolean {
  if ('typeAnnotation' in node && node.typeAnnotation) return false;
  const { parent } = node;
  switch (parent?.type) {
    case AST_NODE_TYPES.ArrayPattern:
    case AST_NODE_TYPES.AssignmentPattern:
    case AST_NODE_TYPES.ObjectPattern:
    case AST_NODE_TYPES.Property:
    case AST_NODE_TYPES.RestElement:
    case AST_NODE_TYPES.VariableDeclaration:
    case AST_NODE_TYPES.VariableDeclarator:
      return needsAnnotation(parent);
    case AST_NODE_TYPES.AssignmentExpression:
    case AST_NODE_TYPES.ForInStatement:
    case AST_NODE_TYPES.ForOfStatement:
      return parent.left !== node;
    default:
      return true;
  }
}
