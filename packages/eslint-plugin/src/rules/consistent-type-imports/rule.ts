import { getTypesIfConfigured, settingsOf } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import {
  abbreviate,
  fixOrSuggest,
  isEmittedAsMetadata,
  isExportedAsType,
  jsxFactoryTest,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { importAsTypes, isInlineType, removeTypeKeyword } from './fix';
import { isUsedOnlyInTypes } from './type-uses';

type Options = [
  {
    disallowTypeAnnotations?: boolean;
    fixStyle?: 'inline-type-imports' | 'separate-type-imports';
    prefer?: 'no-type-imports' | 'type-imports';
  },
];
type MessageId = 'allAreTypes' | 'importInType' | 'importTypes' | 'someAreTypes' | 'typeKeyword';

export default createRule<Options, MessageId>({
  name: 'consistent-type-imports',
  meta: {
    type: 'suggestion',
    docs: { description: 'Enforce one way of importing what only types use' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          disallowTypeAnnotations: {
            type: 'boolean',
            description: "Reports `import('./a').A` in a type.",
          },
          fixStyle: {
            type: 'string',
            enum: ['separate-type-imports', 'inline-type-imports'],
            description:
              "The fix writes `import type { A }`. With `'inline-type-imports'`, `import { type A }`.",
          },
          prefer: {
            type: 'string',
            enum: ['type-imports', 'no-type-imports'],
            description: 'Whether imports of types must have the `type` keyword, or must not.',
          },
        },
      },
    ],
    defaultOptions: [
      { disallowTypeAnnotations: true, fixStyle: 'separate-type-imports', prefer: 'type-imports' },
    ],
    messages: {
      allAreTypes:
        'Only types use what this imports, so it is not needed at run time. Mark it with `type`.',
      someAreTypes:
        'Only types use `{{names}}`, which the program does not need at run time. Import with `type`.',
      typeKeyword: 'This project imports types as it imports values. Remove the `type` keyword.',
      importTypes: 'Import with `type`, and no longer load the module here.',
      importInType:
        '`import()` hides a dependency inside a type. Import the type at the top of the file.',
    },
  },
  create(context, [{ disallowTypeAnnotations, fixStyle, prefer }]) {
    const { sourceCode } = context;
    const emitsMetadata = sourceCode.parserServices?.emitDecoratorMetadata === true;
    const isVerbatim = (): boolean => settingsOf(context)?.verbatimModuleSyntax === true;
    const isJsxFactory = jsxFactoryTest(sourceCode);

    const isInMetadata = ({ references }: TSESLint.Scope.Variable): boolean =>
      emitsMetadata && references.some(({ identifier }) => isEmittedAsMetadata(identifier));

    function needsTypeKeyword(specifier: TSESTree.ImportClause): boolean {
      const [variable] = sourceCode.getDeclaredVariables(specifier);
      if (!variable || isInlineType(specifier)) return false;
      return isUsedOnlyInTypes(variable) && !isJsxFactory(variable) && !isInMetadata(variable);
    }

    /** Under `verbatimModuleSyntax` an import loads its module, and `import type` does not. */
    function mayLoseSideEffects(declaration: TSESTree.ImportDeclaration): boolean {
      if (!isVerbatim() || isLoadedEarlier(declaration)) return false;
      // Importing a mere type without `type` does not compile, so no program relies on it.
      const types = getTypesIfConfigured(context);
      return !declaration.specifiers.some(
        (each) =>
          !isInlineType(each) && types?.symbolOf(each.local)?.resolved.is('Value') === false,
      );
    }

    function requireTypeKeyword(declaration: TSESTree.ImportDeclaration): void {
      const { specifiers, importKind, attributes, phase } = declaration;
      if (importKind === 'type') return;
      const types = specifiers.filter(needsTypeKeyword);
      const [first, last] = [types[0], types.at(-1)];
      if (!first || !last) return;
      // `import type` takes neither attributes nor `defer`.
      if (attributes.length > 0 || phase) return;

      const all = types.length + specifiers.filter(isInlineType).length === specifiers.length;
      const areAdjacent = specifiers.indexOf(last) - specifiers.indexOf(first) < types.length;
      const inline = fixStyle === 'inline-type-imports';
      const erasesImport =
        all && !(inline && specifiers.some(({ type }) => type === AST_NODE_TYPES.ImportSpecifier));
      context.report({
        loc: !all && areAdjacent ? { start: first.loc.start, end: last.loc.end } : declaration.loc,
        messageId: all ? 'allAreTypes' : 'someAreTypes',
        data: { names: abbreviate(types.map(({ local }) => local.name).join(', ')) },
        ...fixOrSuggest(!erasesImport || !mayLoseSideEffects(declaration), {
          messageId: 'importTypes',
          fix: (fixer) =>
            importAsTypes(fixer, sourceCode, {
              declaration,
              types: new Set(types),
              inline,
              existing: typeImportBeside(declaration),
            }),
        }),
      });
    }

    function forbidTypeKeyword(declaration: TSESTree.ImportDeclaration): void {
      const marked =
        declaration.importKind === 'type'
          ? [declaration]
          : declaration.specifiers.filter(isInlineType);
      for (const node of marked) {
        const keywordMatters =
          isVerbatim() ||
          declaration.attributes.length > 0 ||
          sourceCode
            .getDeclaredVariables(node)
            .some(
              (variable) =>
                variable.defs.length > 1 ||
                isInMetadata(variable) ||
                variable.references.some(isPlainExport),
            );
        context.report({
          node,
          messageId: 'typeKeyword',
          fix: keywordMatters ? null : (fixer) => removeTypeKeyword(fixer, sourceCode, node),
        });
      }
    }

    return {
      ImportDeclaration: prefer === 'no-type-imports' ? forbidTypeKeyword : requireTypeKeyword,
      TSImportType(node) {
        if (disallowTypeAnnotations) context.report({ node, messageId: 'importInType' });
      },
    };
  },
});

function isPlainExport({ identifier }: TSESLint.Scope.Reference): boolean {
  return identifier.parent.type.startsWith('Export') && !isExportedAsType(identifier);
}

function isLoadedEarlier(declaration: TSESTree.ImportDeclaration): boolean {
  const { parent, source, range } = declaration;
  return (
    parent.type === AST_NODE_TYPES.Program &&
    parent.body.some(
      (each) =>
        each.type === AST_NODE_TYPES.ImportDeclaration &&
        each.range[0] < range[0] &&
        each.importKind === 'value' &&
        each.source.value === source.value,
    )
  );
}

function typeImportBeside({
  parent,
  source,
}: TSESTree.ImportDeclaration): TSESTree.ImportDeclaration | undefined {
  const { body: statements }: { body: readonly TSESTree.Node[] } = parent as
    TSESTree.Program | TSESTree.TSModuleBlock;
  return statements.find(
    (each): each is TSESTree.ImportDeclaration =>
      each.type === AST_NODE_TYPES.ImportDeclaration &&
      each.importKind === 'type' &&
      each.source.value === source.value &&
      each.attributes.length === 0 &&
      each.specifiers[0]?.type === AST_NODE_TYPES.ImportSpecifier,
  );
}
