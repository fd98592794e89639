import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const annotated = (code: string, annotate: string) => reported('notUnknown', code, { annotate });

new RuleTester(PROMISE_PROJECT).run('use-unknown-in-catch-callback-variable', rule, {
  valid: [
    'job.catch(() => {}); job.catch((why: unknown) => {}); job.then((value) => {});',
    'job.catch((...all: unknown[]) => {}); job.catch(function (this: void, why?: unknown) {});',
    'const report = (why: Error) => {}; job.catch(report);',
    'const net = { catch(take: (fish: string) => void) {} }; net.catch((fish) => {});',
    'loose.catch((why: Error) => {});',
  ],
  invalid: [
    annotated('job.catch(async why => {});', 'job.catch(async (why: unknown) => {});'),
    annotated('maybeJob?.catch((why?) => {});', 'maybeJob?.catch((why?: unknown) => {});'),
    annotated('job.catch((why = 1) => {});', 'job.catch((why: unknown = 1) => {});'),
    annotated('job.catch((...all) => {});', 'job.catch((...all: [unknown]) => {});'),
    annotated(
      'thenable.then(log, function (why: Error) {});',
      'thenable.then(log, function (why: unknown) {});',
    ),
    annotated(
      'job.catch(maybeLog ?? ((why) => {}));',
      'job.catch(maybeLog ?? ((why: unknown) => {}));',
    ),
    reported('destructured', 'job.catch(({ message }) => {});'),
    { ...reported('notUnknown', 'job.catch((why) => {});'), filename: 'file.js' },
  ],
});
