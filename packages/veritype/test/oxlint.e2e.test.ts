import path from 'node:path';

import { installedProject, run, writeFiles } from '../../../tools/test/installed-project';
import { TSCONFIG } from './eslint';

const OWN_PLUGIN = `import { getTypes } from 'veritype/type-utils';
const create = (context) => ({
  ThrowStatement(node) {
    const types = getTypes(context);
    context.report({ node, message: types.checker.engine + ' ' + types.typeOf(node.argument).text });
  },
});
export default { meta: { name: 'own' }, rules: { thrown: { create } } };`;

// The script prints the config, since `oxlint.config.ts` needs a newer Node than we do.
const PRINT_CONFIG = `const { jsPlugins, rules } = require('veritype/oxlint').configs.recommendedTypeChecked;
console.log(JSON.stringify({
  categories: { correctness: 'off' },
  jsPlugins: [...jsPlugins, './own.mjs'],
  rules: { ...rules, '@veritype/only-throw-error': 'off', 'own/thrown': 'error' },
}));`;

test("oxlint runs our presets and a project's own typed rule, on either engine", () => {
  const directory = installedProject(['typescript@7.1', 'eslint@10', 'oxlint@1.99.0'], {
    'tsconfig.json': TSCONFIG,
    'own.mjs': OWN_PLUGIN,
    'src/a.ts': 'export const items = [1];\ndelete items[0];\nthrow items;\n',
    // oxlint's tree has `null` for the return type that this function lacks.
    'src/b.ts': `declare function later<T>(make: () => T): T;\nexport const read = () => void later(() => JSON.parse(''));\n`,
  });
  const config = run(directory, ['node', '-e', PRINT_CONFIG]).stdout;
  writeFiles(directory, { '.oxlintrc.json': config });

  for (const engine of ['native', 'classic']) {
    const oxlint = ['node_modules/.bin/oxlint', '--format', 'json', 'src'];
    const { stdout } = run(directory, oxlint, { VERITYPE_ENGINE: engine });
    const { diagnostics } = JSON.parse(stdout) as {
      diagnostics: { code?: string; filename: string; message: string }[];
    };
    const found = diagnostics.map(
      ({ code, filename, message }) =>
        `${path.basename(filename)} ${code?.startsWith('@') ? code : message}`,
    );
    expect(found.sort()).toEqual([
      'a.ts @veritype(no-array-delete)',
      `a.ts ${engine} number[]`,
      'b.ts @veritype(no-unsafe-return)',
    ]);
  }
});
