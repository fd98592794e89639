import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

new RuleTester(PROMISE_PROJECT).run('prefer-promise-reject-errors', rule, {
  valid: [
    'Promise.reject(failure); Promise.reject(new DOMException()); Promise.reject(...[failure]);',
    'Promise.reject(loose as Readonly<TypeError>); Promise.reject(failure as unknown);',
    '<T extends Error>(reason: T) => Promise.reject(reason);',
    'new Promise((resolve, reject) => { resolve(1); reject(failure); job.catch(reject); });',
    'new Promise(function (this: unknown, resolve, reject) { resolve(1); });',
    'new Promise((resolve, reject) => { ((reject: (code: 1) => void) => reject(1))(log); });',
    'const offer = { reject(why: string) {} }; offer.reject("too low");',
    { code: 'Promise.reject();', options: [{ allowEmptyReject: true }] },
    { code: 'Promise.reject(loose);', options: [{ allowThrowingAny: true }] },
    { code: 'Promise.reject(opaque);', options: [{ allowThrowingUnknown: true }] },
    {
      code: 'Promise.reject(ready ? failure : new Response());',
      options: [{ allow: [{ from: 'lib', name: 'Response' }] }],
    },
  ],
  invalid: [
    reported('noReason', 'Promise.reject();'),
    ...[
      "Promise.reject('late');",
      "Task?.['reject'](ready ? failure : 1);",
      'Promise.reject(...[1]);',
      "Promise.reject({ message: 'late' } as Error);",
      'new Promise((resolve, fail) => later(() => fail(1)));',
      'new Task(function (this: unknown, resolve, reject) { reject!(null); });',
    ].map((code) => reported('notError', code)),
    reported('maybeNotError', 'Promise.reject(loose);'),
    reported('maybeNotError', '<T,>(reason: T) => Promise.reject(reason);'),
    {
      code: "import { reason } from 'absent'; Promise.reject(reason);",
      allowTypeErrors: true,
      errors: [
        {
          messageId: 'maybeNotError',
          data: {
            code: 'reason',
            type: 'any',
            advice:
              "The import of `reason` from 'absent' did not resolve: fix that import, or install the module's types.",
          },
        },
      ],
    },
  ],
});
