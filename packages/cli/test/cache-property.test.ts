import { assertCacheFollows } from './cache-property';
import { TYPE_EDITS } from './edit-kinds';

// A sample. `cache-property.e2e.test.ts` has every kind of edit, on both engines.
test('after any edit to types, a cached run equals an uncached one', async () => {
  await assertCacheFollows(TYPE_EDITS, 3, (project, args) => project.lintResults(args));
});
