import {
  getTypes,
  possibleTypes,
  type Type,
  typeMatchesSomeSpecifier,
  type TypeSpecifier,
} from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { canAwaitAt, excerpt, outermostWrapper } from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import { typeSpecifiersSchema } from '../../option-schemas';
import { isResource, mayLend } from './resources';
import { carrierOf, onlyLooksAt } from './uses';

type Options = [{ allow?: readonly TypeSpecifier[] }];
type MessageId = 'dropped' | 'leaks' | 'useUsing';

export default createRule<Options, MessageId>({
  name: 'no-floating-disposables',
  meta: {
    type: 'problem',
    docs: {
      description: 'Require a disposable to be disposed of or handed on',
      likelyBugsOptions: [],
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: { ...typeSpecifiersSchema, description: 'Types that need not be disposed of.' },
        },
      },
    ],
    defaultOptions: [{ allow: [] }],
    messages: {
      dropped:
        '`{{code}}` gives a disposable `{{type}}`, and nothing keeps it, so it is never disposed of. Hold it with `{{keyword}}`.',
      leaks:
        '`{{name}}` holds a disposable `{{type}}` that is neither disposed of nor handed on. Declare it with `{{keyword}}`.',
      useUsing: 'Declare it with `{{keyword}}`.',
    },
  },
  create(context, [{ allow }]) {
    const { sourceCode } = context;
    const types = getTypes(context);

    /** The variable that alone holds the value, if its function or block is all that can reach it. */
    function localHolding(value: TSESTree.Node): TSESLint.Scope.Variable | undefined {
      const { parent } = value;
      if (parent?.type !== AST_NODE_TYPES.VariableDeclarator) return undefined;
      if (parent.id.type !== AST_NODE_TYPES.Identifier || parent.parent.kind.endsWith('using')) {
        return undefined;
      }
      // A variable of the module lives as long as the program.
      const statements = parent.parent.parent;
      if (/^(Export|Program|TSModuleBlock)/.test(statements.type)) return undefined;
      const [variable] = sourceCode.getDeclaredVariables(parent);
      const { variableScope } = sourceCode.getScope(parent);
      const isCaptured = variable?.references.some(
        ({ from }) => from.variableScope !== variableScope,
      );
      return isCaptured ? undefined : variable;
    }

    function suggestionsFor(
      { references, defs: [definition] }: TSESLint.Scope.Variable,
      keyword: string,
    ): TSESLint.SuggestionReportDescriptor<MessageId>[] {
      const statement = definition?.parent;
      if (statement?.type !== AST_NODE_TYPES.VariableDeclaration) return [];
      const first = sourceCode.getFirstToken(statement);
      const canDeclare =
        statement.kind !== 'var' &&
        statement.declarations.length === 1 &&
        statement.parent.type === AST_NODE_TYPES.BlockStatement &&
        references.every((each) => each.init === true || !each.isWrite()) &&
        (keyword === 'using' || canAwaitAt(types, statement));
      if (!first || !canDeclare) return [];
      return [
        {
          messageId: 'useUsing',
          data: { keyword },
          fix: (fixer) => fixer.replaceText(first, keyword),
        },
      ];
    }

    function check(creation: TSESTree.CallExpression | TSESTree.NewExpression): void {
      const variable = localHolding(carrierOf(creation));
      const { parent } = outermostWrapper(creation);
      const value = parent?.type === AST_NODE_TYPES.AwaitExpression ? parent : creation;
      const type = types.typeOf(value);
      if (!isResource(type) || typeMatchesSomeSpecifier(types, type.nonNullable, allow)) return;
      if (creation.type === AST_NODE_TYPES.CallExpression && mayLend(types, creation, type)) return;

      const reads = variable?.references.filter((each) => each.isRead());
      const uses = reads?.map(({ identifier }) => identifier) ?? [creation];
      if (!uses.every((use) => onlyLooksAt(types, use, type))) return;
      const keyword = keywordFor(type);
      const data = {
        keyword,
        type: type.text,
        code: excerpt(sourceCode, value),
        name: variable?.name,
      };
      context.report({
        node: value,
        messageId: variable ? 'leaks' : 'dropped',
        data,
        suggest: variable ? suggestionsFor(variable, keyword) : [],
      });
    }

    return { CallExpression: check, NewExpression: check };
  },
});

function keywordFor(resource: Type): 'await using' | 'using' {
  const isSync = possibleTypes(resource.nonNullable).every((each) =>
    each.wellKnownProperty('dispose'),
  );
  return isSync ? 'using' : 'await using';
}
