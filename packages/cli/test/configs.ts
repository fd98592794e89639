import { ONE_FINDING } from './project';

const LOOSE = 'export const same = (a, b) => a == b;\n';

/** A monorepo whose packages have configs, and whose root has none. */
export const CONFIG_IN_EACH_PACKAGE = {
  'src/root.ts': ONE_FINDING,
  'packages/a/eslint.config.cjs': `module.exports = [{ ignores: ['out', 'fixture'] }, { rules: { eqeqeq: 2 } }];`,
  'packages/a/x.js': LOOSE,
  'packages/a/out/x.js': LOOSE,
  'packages/a/fixture/eslint.config.cjs': 'throw new Error("It is ignored.");',
  'packages/a/inner/eslint.config.cjs': `module.exports = [{ rules: { 'func-style': [2, 'declaration'] } }];`,
  'packages/a/inner/x.js': LOOSE,
  'packages/b/eslint.config.cjs': `module.exports = [{ files: ['lib/*.js'], rules: { eqeqeq: 2 } }];`,
  'packages/b/lib/x.js': LOOSE,
  'packages/b/x.js': LOOSE,
};

export const FINDINGS_IN_EACH_PACKAGE = [
  'packages/a/inner/x.js:1 func-style',
  'packages/a/x.js:1 eqeqeq',
  'packages/b/lib/x.js:1 eqeqeq',
  'src/root.ts:2 @veritype/no-array-delete',
];
