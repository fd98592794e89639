import { assertCacheFollows } from './cache-property';
import { CONFIG_EDITS, TYPE_EDITS } from './edit-kinds';

test.each(['native', 'classic'])(
  'after any edit to types a cached run equals an uncached one, on the %s engine',
  async (engine) => {
    await assertCacheFollows(TYPE_EDITS, Infinity, (project, args) =>
      project.lintResults(`${args} --engine ${engine}`),
    );
  },
);

// Only a new process loads a config's modules again.
test('so it does after any edit to the config', async () => {
  await assertCacheFollows(CONFIG_EDITS, Infinity, (project, args) =>
    Promise.resolve(project.results(args)),
  );
});
