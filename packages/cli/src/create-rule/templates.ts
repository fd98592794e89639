/** What differs between a user's rule and one of Veritype's own. */
export interface Dialect {
  readonly imports: string;
  /** The function that makes a rule of its definition. */
  readonly creator: string;
  /** Whether that function takes a name, and whether its docs say that the rule needs types. */
  readonly isBuiltIn: boolean;
}

/** A small typed rule that works, to be edited into the wanted one. */
export function ruleTemplate(name: string, { imports, creator, isBuiltIn }: Dialect): string {
  return `${imports}

export default ${creator}({${isBuiltIn ? `\n  name: '${name}',` : ''}
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow comparing two dates by identity',${isBuiltIn ? '\n      requiresTypeChecking: true,' : ''}
    },
    schema: [],
    messages: {
      comparesDates: 'Two dates can be equal and still differ by \`{{operator}}\`. Use \`getTime()\`.',
    },
  },
  create(context) {
    const types = getTypes(context);
    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (operator !== '===' && operator !== '!==') return;
        const date = lookUpGlobalType(types.checker, 'Date');
        if (date && [left, right].every((side) => isIdenticalTo(types.typeOf(side), date))) {
          context.report({ node, messageId: 'comparesDates', data: { operator } });
        }
      },
    };
  },
});
`;
}

export function testTemplate(name: string, from: { tester: string; rule: string }): string {
  return `import { RuleTester } from '${from.tester}';

import rule from '${from.rule}';

new RuleTester().run('${name}', rule, {
  valid: ['(a: Date, b: Date) => a.getTime() === b.getTime();'],
  invalid: [
    {
      code: '(a: Date, b: Date) => a === b;',
      errors: [{ messageId: 'comparesDates', data: { operator: '===' } }],
    },
  ],
});
`;
}

export function pageTemplate(name: string): string {
  return `# ${name}

\`===\` asks whether two dates are one object, not whether they are the same moment.

## Examples

\`\`\`ts incorrect
const isSame = (a: Date, b: Date) => a === b; // error
\`\`\`

\`\`\`ts correct
const isSame = (a: Date, b: Date) => a.getTime() === b.getTime();
\`\`\`

## When not to use it

If you compare dates to learn whether a value was replaced.
`;
}
