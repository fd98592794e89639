import {
  basisOf,
  consequenceOfNarrowing,
  getTypes,
  holdsOnly,
  primitiveOf,
  type Type,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { excerpt, replaceExpression } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { sealedBefore, templateTextOf } from './inlining';

type Template = TSESTree.TemplateLiteral | TSESTree.TSTemplateLiteralType;

/** One `${…}`, and the texts on either side of it. */
interface Hole {
  readonly node: TSESTree.Node;
  readonly before: TSESTree.TemplateElement;
  readonly after: TSESTree.TemplateElement;
}

/** The types that stay whole, whatever operator is written beside them. */
const SELF_CONTAINED_TYPES = new Set([
  AST_NODE_TYPES.TSIndexedAccessType,
  AST_NODE_TYPES.TSLiteralType,
  AST_NODE_TYPES.TSStringKeyword,
  AST_NODE_TYPES.TSTemplateLiteralType,
  AST_NODE_TYPES.TSTypeReference,
]);

/** The places that take any type without parentheses. */
const OPEN_TYPE_PLACES = new Set([
  AST_NODE_TYPES.TSTypeAliasDeclaration,
  AST_NODE_TYPES.TSTypeAnnotation,
  AST_NODE_TYPES.TSTypeParameterInstantiation,
]);

export default createRule({
  name: 'no-unnecessary-template-expression',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow an interpolation that a template literal does not need',
      preset: 'strict',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      fixedText:
        '`{{value}}` is a literal, so it needs no interpolation. Write it into the template.',
      alreadyString:
        'The template around `{{value}}` changes nothing: it is a string already, since {{because}}. Remove the template.',
      removeTemplate: 'Remove the template, which gives the value its narrower type.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);

    const textOf = (element: TSESTree.TemplateElement): string =>
      sourceCode.text.slice(element.range[0] + 1, element.range[1] - (element.tail ? 1 : 2));

    const locOf = ({ before, after }: Hole): TSESTree.SourceLocation => ({
      start: sourceCode.getLocFromIndex(before.range[1] - 2),
      end: sourceCode.getLocFromIndex(after.range[0] + 1),
    });

    function hasComment({ before, after }: Hole): boolean {
      return (
        sourceCode.getCommentsAfter(before).length + sourceCode.getCommentsBefore(after).length > 0
      );
    }

    function groundsOf(node: TSESTree.Node): string {
      return node.parent?.type === AST_NODE_TYPES.TSTemplateLiteralType
        ? `its type is \`${types.typeOf(node).text}\``
        : basisOf(types, node).grounds;
    }

    function reportWrapper(hole: Hole, fix: TSESLint.ReportFixFunction, isSafe: boolean): void {
      context.report({
        loc: locOf(hole),
        messageId: 'alreadyString',
        data: { value: excerpt(sourceCode, hole.node), because: groundsOf(hole.node) },
        ...(isSafe ? { fix } : { suggest: [{ messageId: 'removeTemplate', fix }] }),
      });
    }

    /** @returns Whether it reported. */
    function checkWrappedValue(template: TSESTree.TemplateLiteral, hole: Hole): boolean {
      const { node } = hole;
      if (!holdsOnly(types, node, isPlainString)) return false;
      const consequence = consequenceOfNarrowing(types, template, node);
      if (consequence === 'breaks') return false;
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        replaceExpression(fixer, sourceCode, template, node);
      reportWrapper(hole, fix, consequence === 'harmless' || isTextLiteral(node));
      return true;
    }

    /** @returns Whether it reported. */
    function checkWrappedType(template: TSESTree.TSTemplateLiteralType, hole: Hole): boolean {
      const { node } = hole;
      // A type parameter can stand for an enum, and a brand makes a template type of its own.
      const isUnchanged = (type: Type): boolean =>
        isPlainString(type) && type.kind !== 'intersection';
      if (!types.typeOf(node).unionMembers.every(isUnchanged)) return false;
      const text = sourceCode.getText(node);
      const isBare =
        SELF_CONTAINED_TYPES.has(node.type) || OPEN_TYPE_PLACES.has(template.parent.type);
      const gap = /[\w$]/.test(sourceCode.text.charAt(template.range[0] - 1)) ? ' ' : '';
      reportWrapper(
        hole,
        (fixer) => fixer.replaceText(template, isBare ? gap + text : `(${text})`),
        true,
      );
      return true;
    }

    function checkFixedText(hole: Hole): void {
      const { node, before, after } = hole;
      const text = templateTextOf(sourceCode, node);
      if (text === undefined) return;
      const following = textOf(after);
      // This is how to keep spaces at the end of a line from being trimmed.
      if (text.trim() === '' && /^[\n\r]/.test(following)) return;
      context.report({
        loc: locOf(hole),
        messageId: 'fixedText',
        data: { value: excerpt(sourceCode, node) },
        fix(fixer) {
          const preceding = textOf(before);
          const sealed = sealedBefore(preceding, text + following);
          const inlined = sealedBefore(text, following);
          const end = after.range[0] + 1;
          return sealed === preceding
            ? fixer.replaceTextRange([before.range[1] - 2, end], inlined)
            : fixer.replaceTextRange([before.range[0] + 1, end], sealed + inlined);
        },
      });
    }

    function check(template: Template): void {
      const isValue = template.type === AST_NODE_TYPES.TemplateLiteral;
      const { quasis } = template;
      const isWrapper = quasis.length === 2 && quasis.every(({ value }) => value.raw === '');
      (isValue ? template.expressions : template.types).forEach((node: TSESTree.Node, index) => {
        const [before, after] = [quasis[index], quasis[index + 1]];
        const hole = before && after && { node, before, after };
        if (!hole || hasComment(hole)) return;
        if (
          isWrapper &&
          (isValue ? checkWrappedValue(template, hole) : checkWrappedType(template, hole))
        )
          return;
        checkFixedText(hole);
      });
    }

    return {
      TemplateLiteral(node) {
        if (node.parent.type !== AST_NODE_TYPES.TaggedTemplateExpression) check(node);
      },
      TSTemplateLiteralType: check,
    };
  },
});

/** A template turns a string enum into plain strings, which is a change. */
function isPlainString(type: Type): boolean {
  return primitiveOf(type) === 'string' && !type.intersectionMembers.some(({ isEnum }) => isEnum);
}

function isTextLiteral({ type }: TSESTree.Node): boolean {
  return type === AST_NODE_TYPES.Literal || type === AST_NODE_TYPES.TemplateLiteral;
}
