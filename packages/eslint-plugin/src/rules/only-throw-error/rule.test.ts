import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const STRICT = { allowThrowingAny: false, allowThrowingUnknown: false };

new RuleTester(PROMISE_PROJECT).run('only-throw-error', rule, {
  valid: [
    'throw ready ? failure : new RangeError();',
    'throw loose as Readonly<Error> | (Error & { code: 1 });',
    'class Timeout<T> extends TypeError {} throw new Timeout();',
    'class Foreign extends loose {} throw new Foreign();',
    'if (ready) throw loose; throw opaque;',
    'throw crash();',
    'function fail<T extends Error>(reason: T) { throw reason; }',
    "try {} catch (caught) { if (typeof caught === 'string') throw caught; }",
    { code: 'job.catch((caught) => { throw caught; });', options: [STRICT] },
    { code: 'job.then(log, function (caught) { throw caught; });', options: [STRICT] },
    { code: 'throw new Response();', options: [{ allow: [{ from: 'lib', name: 'Response' }] }] },
  ],
  invalid: [
    ...[
      "throw 'late';",
      'throw undefined;',
      'throw Error;',
      'throw ready ? failure : null;',
      "throw { message: 'late' } as Error;",
      "class Fake implements Error { name = ''; message = ''; } throw new Fake();",
      'job.then((value) => { throw value; });',
      'job.catch((...reasons) => { throw reasons; });',
    ].map((code) => reported('notError', code)),
    { ...reported('maybeNotError', 'throw loose;'), options: [STRICT] },
    { ...reported('maybeNotError', 'throw opaque;'), options: [STRICT] },
    {
      ...reported('maybeNotError', 'try {} catch (caught) { throw caught; }'),
      options: [{ ...STRICT, allowRethrowing: false }],
    },
  ],
});
