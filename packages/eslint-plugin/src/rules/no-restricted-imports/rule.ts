import { memoize, VeritypeError } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { type CoreReport, coreRuleReports, deprecatedForCoreRule, standIn } from '../../core-rule';
import { createRule } from '../../create-rule';
import { optionPattern } from '../../option-pattern';
import { type Options, type Restriction, restrictionsOf, schema } from './options';

const NAME = 'no-restricted-imports';

/** Stands for a module that `regex` matches, because ESLint 9.0 lacks that option. */
const MATCHED = 'matched';

export default createRule<Options, 'everything' | 'export' | 'module'>({
  name: NAME,
  meta: {
    type: 'suggestion',
    docs: { description: 'Disallow importing the modules that you name', replaces: NAME },
    ...deprecatedForCoreRule(NAME),
    schema,
    messages: {
      module: 'Your config restricts imports from `{{source}}`. {{advice}}',
      export: 'Your config restricts importing `{{name}}` from `{{source}}`. {{advice}}',
      everything:
        '`*` takes every export of `{{source}}`, and your config restricts some of them. {{advice}}',
    },
  },
  create(context) {
    const restrictions = restrictionsOf(context.options);
    restrictions.forEach(assertValid);

    const coreRuleFor = memoize((restriction: Restriction) => {
      const { name, group, regex, ...rest } = { ...restriction, allowTypeImports: false };
      const patterns = [{ ...rest, group: regex === undefined ? group : [MATCHED] }];
      const lists = name === undefined ? { patterns } : { paths: [{ ...rest, name }] };
      return coreRuleReports(NAME, context, [lists]);
    });

    function violationsOf(
      restriction: Restriction,
      node: TSESTree.Node,
      source: string,
      specifiers: readonly TSESTree.Node[],
    ): CoreReport[] {
      const { allowTypeImports, caseSensitive, name = source, regex } = restriction;
      if (name !== source) return [];
      if (regex !== undefined && !new RegExp(regex, caseSensitive ? 'u' : 'iu').test(source)) {
        return [];
      }
      const checked = specifiers.filter((each) => !allowTypeImports || !isTypeOnly(each));
      const takesOnlyTypes = isTypeOnly(node) || (checked.length === 0 && specifiers.length > 0);
      if (allowTypeImports && takesOnlyTypes) return [];
      const value = regex === undefined ? source : MATCHED;
      const type =
        node.type === AST_NODE_TYPES.ExportAllDeclaration
          ? node.type
          : AST_NODE_TYPES.ImportDeclaration;
      return coreRuleFor(restriction)(
        standIn(node, { type, source: { value }, specifiers: checked }),
      );
    }

    function check(
      node: TSESTree.Node,
      from: TSESTree.StringLiteral,
      specifiers: readonly TSESTree.Node[] = [],
    ): void {
      const source = from.value.trim();
      for (const restriction of restrictions) {
        for (const { loc, data } of violationsOf(restriction, node, source, specifiers)) {
          const name = data?.importName;
          const part = name === undefined ? 'everything' : 'export';
          const usualAdvice = loc ? 'Import only what it allows.' : 'Use another module.';
          context.report({
            loc: loc ?? node.loc,
            messageId: loc ? part : 'module',
            data: { source, name, advice: restriction.message ?? usualAdvice },
          });
        }
      }
    }

    return {
      ExportAllDeclaration(node) {
        check(node, node.source);
      },
      ExportNamedDeclaration(node) {
        if (node.source) check(node, node.source, node.specifiers);
      },
      ImportDeclaration(node) {
        check(node, node.source, node.specifiers);
      },
      TSImportEqualsDeclaration(node) {
        const { id, moduleReference } = node;
        if (moduleReference.type !== AST_NODE_TYPES.TSExternalModuleReference) return;
        const asDefault = standIn(id, { type: AST_NODE_TYPES.ImportDefaultSpecifier });
        check(node, moduleReference.expression, [asDefault]);
      },
    };
  },
});

function isTypeOnly(node: TSESTree.Node): boolean {
  return 'importKind' in node
    ? node.importKind === 'type'
    : 'exportKind' in node && node.exportKind === 'type';
}

function assertValid(restriction: Restriction): void {
  if ((restriction.name ?? restriction.group ?? restriction.regex) === undefined) {
    throw new VeritypeError(
      `An entry in the option \`patterns\` of ${NAME} must name a module. Give it a \`group\` or a \`regex\` in your ESLint config.`,
    );
  }
  for (const option of ['regex', 'importNamePattern', 'allowImportNamePattern'] as const) {
    const source = restriction[option];
    if (source !== undefined) optionPattern(NAME, option, source);
  }
}
