import {
  getTypes,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
  type TypeSymbol,
  valueMatchesSomeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, excerpt, staticKeyOf, variableOf } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import {
  type Deprecation,
  deprecationOfDeclaration,
  deprecationOfGivenProperty,
  deprecationOfProperty,
  deprecationOfSignature,
  deprecationOfSymbol,
  exportNamed,
  mayDeprecateName,
  mayHaveDeprecatedSignature,
} from './deprecation';
import { invocationOf, isInClosingTag, nameUseOf } from './name-use';
import { undeclaredSymbolOf } from './undeclared-names';

type Options = [{ allow?: TypeSpecifier[] }];

export default createRule<Options, 'deprecated' | 'deprecatedWithReason'>({
  name: 'no-deprecated',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the use of anything marked `@deprecated`',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            ...typeSpecifiersSchema,
            description: 'Deprecated types and values that may still be used.',
          },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      deprecated: '`{{name}}` is marked `@deprecated`, and may be removed. Use something else.',
      deprecatedWithReason: '`{{name}}` is marked `@deprecated`: {{reason}}',
    },
  },
  create(context, [{ allow = [] }]) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const fileDeprecates = sourceCode.text.includes('@deprecated');

    function report(
      node: TSESTree.Node,
      deprecation: Deprecation | undefined,
      name?: string,
    ): void {
      if (!deprecation || isAllowed(node)) return;
      const reason = deprecation.reason.replace(/\s+/g, ' ');
      context.report({
        node,
        messageId: reason ? 'deprecatedWithReason' : 'deprecated',
        data: { name: name ?? excerpt(sourceCode, node), reason },
      });
    }

    function isAllowed(node: TSESTree.Node): boolean {
      return (
        allow.length > 0 &&
        (valueMatchesSomeSpecifier(types, node, allow) ||
          typeMatchesSomeSpecifier(types, types.typeOf(node), allow))
      );
    }

    /** The tag on what `expression` names, or else on the signature by which it is called. */
    function deprecationAt(
      expression: TSESTree.Node,
      symbol: TypeSymbol | undefined,
    ): Deprecation | undefined {
      const ofName = symbol && deprecationOfSymbol(symbol, nameUseOf(expression));
      const call = !ofName && invocationOf(expression);
      if (!call) return ofName;
      const callee = symbol ?? types.typeOf(expression).symbol;
      if (callee && !mayHaveDeprecatedSignature(callee)) return undefined;
      const signature = types.signatureOf(call);
      return signature && deprecationOfSignature(signature);
    }

    function checkReference(reference: TSESLint.Scope.Reference): void {
      const { identifier, resolved } = reference;
      const definitions = resolved?.defs ?? [];
      const isDeclaration = definitions.some(({ name }) => name === identifier);
      const isExport = identifier.parent.type === AST_NODE_TYPES.ExportSpecifier;
      if (isDeclaration || isExport || isInClosingTag(identifier)) return;
      const [definition] = definitions;
      if (!definition) {
        report(identifier, deprecationAt(identifier, undeclaredSymbolOf(types, reference)));
      } else if (definition.type === DefinitionType.ImportBinding) {
        report(identifier, deprecationAt(identifier, types.symbolOf(definition.name)));
      } else if (fileDeprecates && mayDeprecateName(types.checker, identifier.name)) {
        // Asking at the declaration is one question for all the references.
        const name = definitions.length === 1 ? definition.name : identifier;
        report(identifier, deprecationAt(identifier, types.symbolOf(name)));
      } else if (definition.type !== DefinitionType.FunctionName) {
        report(identifier, deprecationAt(identifier, undefined));
      }
    }

    /** The key of an access or a property, which may be a constant in brackets. */
    function keyOf(node: TSESTree.MemberExpression | TSESTree.Property): string | undefined {
      const key = node.type === AST_NODE_TYPES.Property ? node.key : node.property;
      const value = staticKeyOf(node) ?? types.typeOf(key).value;
      return value === undefined ? undefined : String(value);
    }

    /** What `a.b` names, unless nothing of that name can be deprecated. */
    function suspectNamedBy(node: TSESTree.MemberExpression): TypeSymbol | undefined {
      const name = staticKeyOf(node) ?? '';
      return mayDeprecateName(types.checker, name)
        ? types.symbolOf(node.property)
        : exportNamed(types.typeOf(node.object), name);
    }

    function propertiesOf({
      properties,
    }: TSESTree.ObjectExpression | TSESTree.ObjectPattern): TSESTree.Property[] {
      return properties.filter((each) => each.type === AST_NODE_TYPES.Property);
    }

    function isItselfDeprecated(node: TSESTree.Node): boolean {
      const declaration = fileDeprecates && types.declarationOf(node);
      return Boolean(declaration && deprecationOfDeclaration(declaration));
    }

    function destructuredType(pattern: TSESTree.ObjectPattern): Type {
      const { parent } = pattern;
      return types.typeOf(
        parent.type === AST_NODE_TYPES.AssignmentExpression ? parent.right : pattern,
      );
    }

    return {
      Program() {
        for (const scope of sourceCode.scopeManager?.scopes ?? []) {
          // A default, as in `[a = 1] = list`, makes two references of one name.
          const references = new Map(scope.references.map((each) => [each.identifier, each]));
          references.forEach(checkReference);
        }
      },
      ExportSpecifier(node) {
        const exportsOwnDeclaration =
          !node.parent.source &&
          node.local.type === AST_NODE_TYPES.Identifier &&
          variableOf(sourceCode, node.local)?.defs[0]?.type !== DefinitionType.ImportBinding;
        if (exportsOwnDeclaration || isItselfDeprecated(node)) return;
        const symbol = types.symbolOf(node.exported);
        const name = excerpt(sourceCode, node.local);
        report(node.exported, symbol && deprecationOfSymbol(symbol, 'any'), name);
      },
      JSXMemberExpression(node) {
        if (isInClosingTag(node)) return;
        report(node.property, deprecationAt(node, types.symbolOf(node.property)));
      },
      JSXOpeningElement(node) {
        const expected = node.attributes.length > 0 && types.signatureOf(node)?.parameters[0]?.type;
        if (!expected) return;
        for (const attribute of node.attributes) {
          if (attribute.type !== AST_NODE_TYPES.JSXAttribute) continue;
          const name = sourceCode.getText(attribute.name);
          report(attribute.name, deprecationOfGivenProperty(expected, name));
        }
      },
      MemberExpression(node) {
        if (!node.computed) {
          report(node.property, deprecationAt(node, suspectNamedBy(node)));
          return;
        }
        const key = keyOf(node);
        if (key === undefined) return;
        const holder = types.typeOf(node.object).upperBound.nonNullable.apparent;
        report(node.property, deprecationAt(node, holder.property(key)), key);
      },
      ObjectExpression(node) {
        for (const property of propertiesOf(node)) {
          const key = keyOf(property);
          if (key === undefined || !mayDeprecateName(types.checker, key)) continue;
          const expected = types.contextualTypeOf(node);
          const deprecation = expected && deprecationOfGivenProperty(expected, key);
          if (deprecation && !isItselfDeprecated(property)) report(property.key, deprecation, key);
        }
      },
      ObjectPattern(node) {
        for (const property of propertiesOf(node)) {
          const key = keyOf(property);
          if (key === undefined) continue;
          report(property.key, deprecationOfProperty(destructuredType(node), key, 'read'), key);
        }
      },
      Super(node) {
        if (invocationOf(node)) report(node, deprecationAt(node, types.symbolOf(node)));
      },
      TSImportType({ qualifier }) {
        let first = qualifier;
        while (first?.type === AST_NODE_TYPES.TSQualifiedName) first = first.left;
        if (first) report(first, deprecationAt(first, types.symbolOf(first)));
      },
      TSQualifiedName(node) {
        let whole: TSESTree.Node = node;
        while (whole.type === AST_NODE_TYPES.TSQualifiedName) whole = whole.parent;
        if (whole.type === AST_NODE_TYPES.TSModuleDeclaration) return;
        report(node.right, deprecationAt(node, types.symbolOf(node.right)));
      },
    };
  },
});
