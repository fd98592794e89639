import { RuleTester } from '@veritype/rule-tester';

import { casesOf, WITHOUT_TYPES } from '../../../test/cases';
import rule from './rule';

const { fixed, suggested } = casesOf('directive', 'remove');

new RuleTester().run('ban-tslint-comment', rule, {
  valid: [
    '// tslint:disabled\n// see tslint:disable\n/** tslint:disable */',
    "const text = '// tslint:disable';",
  ],
  invalid: [
    fixed('/* tslint:disable */', '', WITHOUT_TYPES),
    fixed(
      'let a;\n  // tslint:disable-next-line:no-any max-line-length\n  let b;',
      'let a;\n  let b;',
    ),
    fixed('let a;\r\n/* tslint:enable:quotemark */\r\nlet b;', 'let a;\r\nlet b;'),
    fixed('let a // tslint:disable-line\nlet b', 'let a\nlet b'),
    fixed('String(/* tslint:disable */1);', 'String(1);'),
    fixed('let/* tslint:disable */a;', 'let a;'),
    fixed('let a = 1/*\ntslint:disable */let b;', 'let a = 1\nlet b;'),
    suggested('// tslint:disable-next-line:no-any the server sends anything\nlet a;', 'let a;'),
  ],
});
