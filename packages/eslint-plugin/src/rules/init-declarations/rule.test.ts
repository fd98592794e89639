import { RuleTester } from '@veritype/rule-tester';

import { marked } from '../../../test/marked-case';
import { alsoOnOldestEslint } from '../../../test/oldest-eslint';
import rule from './rule';

alsoOnOldestEslint(new RuleTester({ allowTypeErrors: true })).run('init-declarations', rule, {
  valid: [
    'let a = 1; for (const b of xs); declare let c: 1;',
    'declare namespace N { let a; namespace M { let b } let c } declare global { var d: 1 }',
    { code: 'export let a: 1;', filename: 'file.d.ts' },
    { code: 'let a; const b = 1; using c = open();', options: ['never'] },
    { code: 'for (let i = 0; ; );', options: ['never', { ignoreForLoopInit: true }] },
  ],
  invalid: [
    ...['let «a»; namespace N { var «b»: string; }'].map((code) => marked('lacksValue', code)),
    { ...marked('lacksValue', 'let «a»;'), options: ['always'] },
    { ...marked('hasValue', 'let «a = 1»; for (let «i = 0»; ; );'), options: ['never'] },
  ],
});
