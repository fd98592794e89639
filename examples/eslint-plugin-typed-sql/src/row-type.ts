import {
  compareShapes,
  getTypes,
  type PropertyShape,
  type Shape,
  shapeOf,
} from '@veritype/type-utils';
import {
  AST_NODE_TYPES,
  ESLintUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';

import { columnShape } from './column-shape';
import { parseSelect } from './select';

export type Options = [{ tables: Record<string, Record<string, string>> }];
export type MessageId = 'missing' | 'mismatch' | 'notInSchema' | 'notInScope' | 'replace';

const createRule = ESLintUtils.RuleCreator((name) => `docs/${name}.md`);

export const rowType: TSESLint.RuleModule<MessageId, Options> = createRule<Options, MessageId>({
  name: 'row-type',
  meta: {
    type: 'problem',
    docs: { description: 'Require the row type of a query to match the columns that it selects' },
    fixable: 'code',
    hasSuggestions: true,
    schema: [
      {
        type: 'object',
        properties: {
          tables: {
            description: 'For each table, the TypeScript type of each column.',
            type: 'object',
            additionalProperties: { type: 'object', additionalProperties: { type: 'string' } },
          },
        },
        additionalProperties: false,
      },
    ],
    defaultOptions: [{ tables: {} }],
    messages: {
      missing: 'This query has no row type. It selects `{{row}}`.',
      mismatch: 'The row type does not match the query: {{difference}}',
      notInSchema: 'The schema has no column `{{column}}`. Correct the query or the schema.',
      notInScope:
        'The schema gives a column the type `{{type}}`, which is not in scope. Import it.',
      replace: 'Use `{{row}}`.',
    },
  },
  create(context, [{ tables }]) {
    const types = getTypes(context);

    /** The row that a query selects. Undefined where that cannot be known. */
    function selectedRow(
      node: TSESTree.TemplateLiteral,
    ): { shape: Shape; text: string } | undefined {
      const select = parseSelect(node.quasis.map(({ value }) => value.raw).join('?'));
      const table = select && Object.hasOwn(tables, select.table) && tables[select.table];
      if (!table) return undefined;
      const everyColumn = Object.keys(table).map((name) => ({ name, alias: name }));
      const properties: PropertyShape[] = [];
      const members: string[] = [];
      for (const { name, alias } of select.columns === '*' ? everyColumn : select.columns) {
        const type = Object.hasOwn(table, name) ? table[name] : undefined;
        if (type === undefined) {
          context.report({
            node,
            messageId: 'notInSchema',
            data: { column: `${select.table}.${name}` },
          });
          return undefined;
        }
        const shape = columnShape(type, types, node);
        if (!shape) {
          context.report({ node, messageId: 'notInScope', data: { type } });
          return undefined;
        }
        if (properties.some((each) => each.name === alias)) return undefined;
        properties.push({ name: alias, shape });
        members.push(`${/^[a-z_]\w*$/i.test(alias) ? alias : JSON.stringify(alias)}: ${type}`);
      }
      return { shape: { kind: 'object', properties }, text: `{ ${members.join('; ')} }` };
    }

    return {
      'CallExpression[callee.name="query"]'(call: TSESTree.CallExpression) {
        const [sql] = call.arguments;
        if (sql?.type !== AST_NODE_TYPES.TaggedTemplateExpression) return;
        if (context.sourceCode.getText(sql.tag) !== 'sql' || call.optional) return;
        const row = selectedRow(sql.quasi);
        if (!row) return;

        const given = call.typeArguments?.params[0];
        if (!given) {
          context.report({
            node: call.callee,
            messageId: 'missing',
            data: { row: row.text },
            fix: (fixer) => fixer.insertTextAfter(call.callee, `<${row.text}>`),
          });
          return;
        }

        const node = given.type === AST_NODE_TYPES.TSArrayType ? given.elementType : given;
        const differences = compareShapes(row.shape, shapeOf(types.typeOf(node)));
        const difference = differences.find(({ reason }) => reason !== 'readonly');
        if (!difference) return;
        const fix: TSESLint.ReportFixFunction = (fixer) => fixer.replaceText(node, row.text);
        // A name or a comment is something that the author may want to keep.
        const losesNothing =
          node.type === AST_NODE_TYPES.TSTypeLiteral &&
          context.sourceCode.getCommentsInside(node).length === 0;
        context.report({
          node,
          messageId: 'mismatch',
          data: { difference: difference.message },
          ...(losesNothing
            ? { fix }
            : { suggest: [{ messageId: 'replace', data: { row: row.text }, fix }] }),
        });
      },
    };
  },
});
