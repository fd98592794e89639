import { parseForESLint } from '@veritype/parser';
import { RuleTester } from '@veritype/rule-tester';

import rule from './rule';

const errors = [{ messageId: 'unused' as const }];
const lenient = [{ allowShortCircuit: true, allowTernary: true }] as const;

/** Marks no directives, as a parser for ECMAScript 3 does. */
const withoutDirectives = {
  parseForESLint(...input: Parameters<typeof parseForESLint>) {
    const result = parseForESLint(...input);
    for (const statement of result.ast.body) Reflect.deleteProperty(statement, 'directive');
    return result;
  },
};

new RuleTester({ allowTypeErrors: true }).run('no-unused-expressions', rule, {
  valid: [
    {
      code: "'use strict';",
      filename: 'file.js',
      options: [{ ignoreDirectives: true }],
      languageOptions: { parser: withoutDirectives },
    },
    "'use client'; a?.(); a()!; a() as B; void a; import('a');",
    'a satisfies never;',
    "namespace A { 'use strict'; }",
    { code: "'use strict';", options: [{ ignoreDirectives: true }] },
    { code: 'a && b?.(); a ? b()! : (c() as D);', options: lenient },
    { code: 'tag`text`;', options: [{ allowTaggedTemplates: true }] },
    { code: '<p />;', filename: 'file.tsx' },
  ],
  invalid: [
    ...[
      'a?.b;',
      'a as B;',
      '<B>a;',
      'a!;',
      'a<B>;',
      'a && b();',
      'a ? b() : c();',
      'tag`text`;',
      "a(); 'use strict';",
    ].map((code) => ({ code, errors })),
    { code: 'a && b!;', options: lenient, errors },
    { code: 'a ? b() : (c as D);', options: lenient, errors },
    { code: '<p />;', filename: 'file.tsx', options: [{ enforceForJSX: true }], errors },
  ],
});
