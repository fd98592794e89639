import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

new RuleTester(PROMISE_PROJECT).run('no-meaningless-void-operator', rule, {
  valid: [
    'void count(); void (count() as unknown); void String.raw``; void crash(); void 0;',
    'void job; void jobs; void (ready && save());',
    'let total = 0; later(() => void (total = 1));',
    'let total = 0; later(() => void total++); later(() => void (ready ? --total : 0));',
    'void new Date(); void delete loose.a; void (await job); void (ready && count());',
    'later(() => void maybeLog?.());',
  ],
  invalid: [
    { ...reported('noResult', 'void log();'), output: 'log();' },
    { ...reported('noResult', 'void maybeLog?.();'), output: 'maybeLog?.();' },
    {
      ...reported('noResult', 'count()\nvoid (count(), log())'),
      output: 'count()\n;(count(), log())',
    },
    reported('noResult', '() => void log();', { removeVoid: '() => log();' }),
    {
      ...reported('noResult', 'void crash();', { removeVoid: 'crash();' }),
      options: [{ checkNever: true }],
    },
    { ...reported('noCall', 'void counts.length;'), output: 'counts.length;' },
    { ...reported('noCall', 'void { id: 1 };'), output: '({ id: 1 });' },
    reported('noCall', "void 'use strict';", { removeVoid: "'use strict';" }),
    reported('noCall', 'const a = void ready;'),
  ],
});
