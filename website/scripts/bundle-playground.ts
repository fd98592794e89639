import fs from 'node:fs';
import path from 'node:path';

import { build, type BuildOptions, type Plugin, transform } from 'esbuild';

import { TYPESCRIPT_VERSIONS, type TypeScriptVersion } from '../playground/state';
import { COMPILER_FILES, librariesOf } from './compilers';
import { ruleConfigSchema, tsconfigSchema } from './config-schemas';
import { REPOSITORY, STATIC, WEBSITE, writeFile } from './folders';

const SOURCE = path.join(WEBSITE, 'playground');
const OUTPUT = path.join(STATIC, 'playground');

const shim = (name: string): string => path.join(SOURCE, 'shims', name);

/** What the linter's imports become in a browser. */
const REPLACEMENTS: readonly (readonly [RegExp, string])[] = [
  [/^typescript(\/lib\/tsserverlibrary)?$/, shim('typescript.cjs')],
  [/^eslint$/, shim('eslint.cjs')],
  [/^eslint\/use-at-your-own-risk$/, shim('core-rules.cjs')],
  [/^@typescript-eslint\/utils$/, path.join(REPOSITORY, 'tools/build/shims/lazy-utils.cjs')],
  [/^(node:)?path$/, shim('path.cjs')],
  [/^(node:.*|fs|os|url|util|tinyglobby|(@typescript\/native|tsrs)(\/.*)?)$/, shim('no-disk.cjs')],
];

const forBrowser: Plugin = {
  name: 'for-browser',
  setup(builder) {
    for (const [filter, replacement] of REPLACEMENTS) {
      builder.onResolve({ filter }, () => ({ path: replacement }));
    }
    builder.onResolve({ filter: /\/load$/ }, ({ path: specifier, resolveDir }) =>
      path.resolve(resolveDir, specifier).endsWith(path.join('engine', 'classic', 'load'))
        ? { path: shim('compiler.ts') }
        : undefined,
    );
  },
};

const COMMON = {
  absWorkingDir: WEBSITE,
  outdir: OUTPUT,
  bundle: true,
  minify: true,
  target: 'es2022',
  mainFields: ['browser', 'module', 'main'],
  logLevel: 'warning',
} satisfies BuildOptions;

/** The playground is bundled apart from Docusaurus, so that no other page can load any of it. */
export async function bundlePlayground(): Promise<void> {
  await Promise.all([
    build({
      ...COMMON,
      entryPoints: { main: path.join(SOURCE, 'main.tsx') },
      format: 'esm',
      loader: { '.ttf': 'file' },
      define: {
        RULE_CONFIG_SCHEMA: JSON.stringify(ruleConfigSchema()),
        TSCONFIG_SCHEMA: JSON.stringify(tsconfigSchema()),
      },
    }),
    build({
      ...COMMON,
      entryPoints: {
        'editor-worker': 'monaco-editor/esm/vs/editor/editor.worker.js',
        'json-worker': 'monaco-editor/esm/vs/language/json/json.worker.js',
      },
    }),
    build({
      ...COMMON,
      entryPoints: { linter: path.join(SOURCE, 'linter/worker.ts') },
      // ESLint needs the CommonJS build of esquery, while that of jsonc-parser cannot be bundled.
      mainFields: ['browser', 'main'],
      alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
      plugins: [forBrowser],
      inject: [shim('process.mjs')],
      define: { __dirname: '"/"', __filename: '"/linter.js"' },
    }),
    ...TYPESCRIPT_VERSIONS.map(bundleCompiler),
  ]);
}

async function bundleCompiler(version: TypeScriptVersion): Promise<void> {
  const source = COMPILER_FILES[version];
  const target = path.join(OUTPUT, `typescript-${version}.js`);
  const builtAt = fs.statSync(target, { throwIfNoEntry: false })?.ctimeMs ?? 0;
  if (builtAt > Math.max(fs.statSync(source).ctimeMs, fs.statSync(__filename).ctimeMs)) return;
  const { code } = await transform(fs.readFileSync(source, 'utf8'), { minify: true });
  const libraries = JSON.stringify(Object.fromEntries(librariesOf(version)));
  writeFile(
    target,
    `self.playgroundCompiler=(()=>{${code}\nreturn{ts,libraries:${libraries}}})();`,
  );
}
