import { AST_NODE_TYPES, AST_TOKEN_TYPES, type TSESTree } from '@veritype/type-utils/eslint';

import { createRule } from '../../create-rule';

type Options = [
  {
    lib?: 'always' | 'never';
    path?: 'always' | 'never';
    types?: 'always' | 'never' | 'prefer-import';
  },
];
type Kind = keyof Options[0];

const DIRECTIVE = /^\/\s*<reference\s(?:[^>]*\s)?(lib|path|types)\s*=\s*(["'])(.*?)\2/;

export default createRule<Options, Kind | 'alsoImported'>({
  name: 'triple-slash-reference',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow `/// <reference>` directives where an import or the tsconfig would do',
      preset: 'recommended',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          lib: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'When `<reference lib>` is allowed.',
          },
          path: {
            type: 'string',
            enum: ['always', 'never'],
            description: 'When `<reference path>` is allowed.',
          },
          types: {
            type: 'string',
            enum: ['always', 'never', 'prefer-import'],
            description:
              "When `<reference types>` is allowed. `'prefer-import'` reports it if the file also imports that package.",
          },
        },
      },
    ],
    defaultOptions: [{ lib: 'always', path: 'never', types: 'prefer-import' }],
    messages: {
      lib: 'This adds the library `{{target}}` to the whole project from one file. List it under `lib` in the tsconfig.',
      path: 'This brings in `{{target}}` for the compiler alone. Import the file, or include it in the tsconfig.',
      types:
        'This adds the types of `{{target}}` to the whole project from one file. Import them, or list them under `types` in the tsconfig.',
      alsoImported:
        'This file imports `{{target}}`, which brings in its types. Remove the directive.',
    },
  },
  create(context, [options]) {
    const { sourceCode } = context;
    return {
      Program({ body }) {
        // The compiler reads directives only above the first statement.
        const [first] = body;
        const comments = first ? sourceCode.getCommentsBefore(first) : sourceCode.getAllComments();
        for (const comment of comments) {
          const match = comment.type === AST_TOKEN_TYPES.Line && DIRECTIVE.exec(comment.value);
          if (!match) continue;
          const kind = match[1] as Kind;
          const data = { target: match[3] };
          if (options[kind] === 'never') context.report({ node: comment, messageId: kind, data });
          else if (
            options[kind] === 'prefer-import' &&
            !comment.value.includes('resolution-mode') &&
            body.some((statement) => importedBy(statement) === data.target)
          ) {
            context.report({ node: comment, messageId: 'alsoImported', data });
          }
        }
      },
    };
  },
});

function importedBy(statement: TSESTree.Node): string | undefined {
  if (statement.type === AST_NODE_TYPES.ImportDeclaration) return statement.source.value;
  return statement.type === AST_NODE_TYPES.TSImportEqualsDeclaration &&
    statement.moduleReference.type === AST_NODE_TYPES.TSExternalModuleReference
    ? statement.moduleReference.expression.value
    : undefined;
}
