import { RuleTester } from '@veritype/rule-tester';

import { PROMISE_PROJECT, reported } from '../../../test/promise-project';
import rule from './rule';

const within = (body: string) => `async function run() { ${body} }`;
const escapes = (body: string) =>
  reported('escapesGuard', within(body), {
    addAwait: within(body.replace('return job', 'return await job')),
  });
const needless = (body: string) => ({
  ...reported('needlessAwait', within(body)),
  output: within(body.replace('await job', 'job')),
});

new RuleTester(PROMISE_PROJECT).run('return-await', rule, {
  valid: [
    within('return job;'),
    within('for await (const each of loose) return ready ? await job : job;'),
    within('return await maybeLog?.();'),
    within('try { return await job; } catch { return job; }'),
    within('try { return loose; } catch { return await opaque; }'),
    within('if (ready) return job; using file = loose; return await job;'),
    within('try { return () => { return job; }; } finally {}'),
    'async function* run() { try { if (ready) return job; return await job; } catch {} }',
    'async function run(value: object) { return await value; }',
    { code: within('return await job;'), options: ['always'] },
    { code: within('try { return job; } catch {}'), options: ['never'] },
    {
      code: within('return ready ? job : await job;'),
      options: ['error-handling-correctness-only'],
    },
  ],
  invalid: [
    escapes('try { return job; } catch {}'),
    escapes('try {} catch { return job; } finally {}'),
    escapes('try { try {} finally { return job; } } catch {}'),
    escapes('using file = loose; if (ready) { return job; }'),
    escapes('for (await using file of loose) return job;'),
    { ...escapes('try { return job; } finally {}'), options: ['error-handling-correctness-only'] },
    reported('escapesGuard', within('try { return maybeJob ?? 1; } catch {}'), {
      addAwait: within('try { return await (maybeJob ?? 1); } catch {}'),
    }),
    needless('return await job;'),
    needless('for (const each of counts) return await job;'),
    { ...escapes('for (const each of loose) return job;'), options: ['always'] },
    reported('plainValue', within('try { return await 1; } finally { log(); }'), {
      removePlainAwait: within('try { return 1; } finally { log(); }'),
    }),
    needless('return ready ? await job : 1;'),
    needless('try {} catch { return await job; }'),
    needless('{ using file = loose; } return await job;'),
    {
      ...reported('plainValue', 'async () => await { id: 1 };'),
      output: 'async () => ({ id: 1 });',
    },
    {
      ...reported('missingAwait', 'async () => job as Promise<1>;'),
      output: 'async () => await (job as Promise<1>);',
      options: ['always'],
    },
    {
      ...reported('unwantedAwait', within('try { return await job; } catch {}'), {
        removeAwait: within('try { return job; } catch {}'),
      }),
      options: ['never'],
    },
  ],
});
