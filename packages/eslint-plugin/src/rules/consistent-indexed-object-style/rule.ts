import { isNameableElsewhere, merging } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  isGlobalType,
  meansGlobalType,
  thisTypeIn,
  wouldLoseComments,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { circularityAsRecord } from './circularity';
import { type Dictionary, indexSignatureIn, mappedDictionary, recordText } from './dictionary';
import { isIndexKey, keysAreRead, keysMayBeReadElsewhere } from './keys';

type Options = ['index-signature' | 'record'];
type MessageId = 'notIndexSignature' | 'notRecord' | 'rewrite';

export default createRule<Options, MessageId>({
  name: 'consistent-indexed-object-style',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Enforce either `Record` or index signatures for dictionaries',
      preset: 'stylistic',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'string',
        enum: ['record', 'index-signature'],
        description: 'How the type of a dictionary is written.',
      },
    ],
    defaultOptions: ['record'],
    messages: {
      notRecord: 'This type only maps keys to one type of value. Write it as `{{wanted}}`.',
      notIndexSignature: 'This project does not use `Record`. Write `{{wanted}}`.',
      rewrite: 'Rewrite the type.',
    },
  },
  create(context, [style]) {
    const { sourceCode } = context;

    /** `text` replaces the node, and keeps only the comments inside the `kept` nodes. */
    function report(
      node: TSESTree.Node,
      wanted: string,
      edit?: { text: string; kept: readonly (TSESTree.Node | undefined)[]; isSafe: boolean },
    ): void {
      const kept = edit?.kept.filter((each) => each !== undefined);
      const canEdit = edit && !wouldLoseComments(sourceCode, node, kept);
      context.report({
        node,
        messageId: style === 'record' ? 'notRecord' : 'notIndexSignature',
        data: { wanted: abbreviate(wanted) },
        ...fixOrSuggest(edit?.isSafe === true, {
          messageId: 'rewrite',
          fix: canEdit
            ? (fixer) => {
                const joinsWord = /[\w$]/.test(sourceCode.text.charAt(node.range[0] - 1));
                return fixer.replaceText(node, joinsWord ? ` ${edit.text}` : edit.text);
              }
            : null,
        }),
      });
    }

    function canWriteRecord(node: TSESTree.Node, { wrappers }: Dictionary): boolean {
      return ['Record', ...wrappers].every((name) => meansGlobalType(sourceCode, name, node));
    }

    function checkAnonymous(node: TSESTree.Node, dictionary: Dictionary | undefined): void {
      if (!dictionary || !canWriteRecord(node, dictionary)) return;
      const circularity = circularityAsRecord(context, node, dictionary);
      if (circularity === 'always') return;
      const text = recordText(sourceCode, dictionary);
      const isSafe =
        circularity === 'never' &&
        dictionary.isExact &&
        !keysAreRead(sourceCode, node, dictionary) &&
        (node.type === AST_NODE_TYPES.TSMappedType ||
          !keysMayBeReadElsewhere(context, node.parent, dictionary));
      report(node, text, { text, kept: [dictionary.key, dictionary.value], isSafe });
    }

    function checkInterface(node: TSESTree.TSInterfaceDeclaration): void {
      const dictionary = indexSignatureIn(node.body.body);
      if (!dictionary || !canWriteRecord(node, dictionary)) return;
      const merges = merging(context, node);
      const circularity = circularityAsRecord(context, node, dictionary);
      if (merges === 'always' || circularity === 'always') return;
      if (thisTypeIn(sourceCode, node.body)) return;

      const record = recordText(sourceCode, dictionary);
      const { id, typeParameters } = node;
      const hasOnlyInterfaceForm =
        node.extends.length > 0 ||
        node.parent.type === AST_NODE_TYPES.ExportDefaultDeclaration ||
        typeParameters?.params.some((each) => each.in || each.out);
      if (hasOnlyInterfaceForm) {
        report(node, record);
        return;
      }
      const name = id.name + (typeParameters ? sourceCode.getText(typeParameters) : '');
      report(node, record, {
        text: `${node.declare ? 'declare ' : ''}type ${name} = ${record};`,
        kept: [typeParameters, dictionary.key, dictionary.value],
        isSafe:
          merges === 'never' &&
          circularity === 'never' &&
          !keysAreRead(sourceCode, node, dictionary) &&
          !keysMayBeReadElsewhere(context, node, dictionary),
      });
    }

    function checkRecord(node: TSESTree.TSTypeReference): void {
      const { typeName, typeArguments, parent } = node;
      if (typeName.type !== AST_NODE_TYPES.Identifier || typeName.name !== 'Record') return;
      const [key, value, extra] = typeArguments?.params ?? [];
      if (!key || !value || extra || !isGlobalType(sourceCode, typeName)) return;

      // Only a mapped type can take literal or generic keys.
      const isIndex = isIndexKey(key);
      const head = `${isIndex ? 'key:' : `${unusedName(node)} in`} ${sourceCode.getText(key)}`;
      const text = `{ [${head}]: ${sourceCode.getText(value)} }`;
      // `keyof` would gain `number`, which code that takes the keys for strings refuses.
      const mayWidenKeys =
        keysAreRead(sourceCode, node, { key }) ||
        (key.type === AST_NODE_TYPES.TSStringKeyword &&
          parent.type === AST_NODE_TYPES.TSTypeAliasDeclaration &&
          isNameableElsewhere(context, parent));
      report(node, text, { text, kept: [key, value], isSafe: isIndex && !mayWidenKeys });
    }

    function unusedName(node: TSESTree.Node): string {
      const taken = new Set(sourceCode.getTokens(node).map(({ value }) => value));
      let name = 'Key';
      while (taken.has(name)) name += '_';
      return name;
    }

    if (style === 'index-signature') return { TSTypeReference: checkRecord };
    return {
      TSInterfaceDeclaration: checkInterface,
      TSMappedType(node) {
        checkAnonymous(node, mappedDictionary(sourceCode, node));
      },
      TSTypeLiteral(node) {
        checkAnonymous(node, indexSignatureIn(node.members));
      },
    };
  },
});
