import fs from 'node:fs';
import path from 'node:path';

import { ESLint } from 'eslint';

import { type Files, scratchDirectory, writeFiles } from '../../../tools/test/installed-project';
import { configs } from '.';

const tsconfig = (compilerOptions = {}, rest = {}) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      lib: ['es2022'],
      types: [],
      ...compilerOptions,
    },
    ...rest,
  });

/** Reported on line 2, column 18, if and only if the import resolves to an array. */
const usesList = (from: string) =>
  `import { list } from '${from}';\nexport const n = list ? 1 : 2;\n`;
const LIST = 'export const list: string[] = [];\n';
const MAYBE_LIST = 'export declare const list: string[] | undefined;\n';

describe.each(['classic', 'native'])('on the %s engine', (engine) => {
  function linterIn(cwd: string, parserOptions = {}) {
    const eslint = new ESLint({
      cwd,
      overrideConfigFile: true,
      overrideConfig: [
        ...configs.recommendedTypeChecked,
        { languageOptions: { parserOptions: { engine, ...parserOptions } } },
      ],
      ruleFilter: ({ ruleId }) => ruleId.includes('-condition') || ruleId.includes('constant'),
    });
    const summarize = (results: ESLint.LintResult[]) =>
      results.flatMap(({ filePath, messages }) =>
        messages.map(({ line, column, fatal, message }) =>
          fatal ? message : `${path.relative(cwd, filePath)}:${String(line)}:${String(column)}`,
        ),
      );
    return {
      files: async (pattern = '.') => summarize(await eslint.lintFiles(pattern)).sort(),
      text: async (code: string, filePath: string) =>
        summarize(await eslint.lintText(code, { filePath })),
    };
  }
  const lint = (files: Files) => linterIn(scratchDirectory(files)).files();

  describe('each file finds its tsconfig', () => {
    it('when nested, with `extends` and `paths`, from any folder', async () => {
      const root = scratchDirectory({
        'tsconfig.base.json': `// A comment\n${tsconfig({ paths: { '@/*': ['./shared/*'] } }).replace(/}$/, ',}')}`,
        'shared/list.ts': LIST,
        'apps/web/tsconfig.json': '{ "extends": "../../tsconfig.base.json" }',
        'apps/web/src/a.ts': usesList('@/list'),
      });
      expect(await linterIn(root).files()).toEqual(['apps/web/src/a.ts:2:18']);
      expect(await linterIn(path.join(root, 'apps/web/src')).files()).toEqual(['a.ts:2:18']);
    });

    it('in a solution whose references are not built', async () => {
      const found = await lint({
        'tsconfig.json':
          '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./lib" }] }',
        'tsconfig.app.json': tsconfig(
          { paths: { lib: ['./lib/list.ts'] } },
          { include: ['app'], references: [{ path: './lib' }] },
        ),
        'lib/tsconfig.json': tsconfig({ composite: true, outDir: 'out' }),
        'lib/list.ts': LIST,
        'app/a.ts': usesList('lib'),
      });
      expect(found).toEqual(['app/a.ts:2:18']);
    });

    it('when only an import brings it in', async () => {
      const found = await lint({
        'tsconfig.json': tsconfig(
          { noUncheckedIndexedAccess: true },
          { files: ['main.ts', 'globals.ts'] },
        ),
        'main.ts': "import './deep/a';",
        'globals.ts': 'export {}; declare global { const list: string[] }',
        'deep/a.ts': '\nexport const n = list ? 1 : 2;',
      });
      expect(found).toEqual(['deep/a.ts:2:18']);
    });

    it('or else gets a default project', async () => {
      const strays = {
        'vite.config.ts': usesList('./src/list'),
        'tools/run.mjs': usesList('../src/list'),
        'src/list.ts': LIST,
      };
      const expected = ['tools/run.mjs:2:18', 'vite.config.ts:2:18'];
      expect(
        await lint({ ...strays, 'tsconfig.json': tsconfig({}, { include: ['src'] }) }),
      ).toEqual(expected);
      expect(await lint(strays)).toEqual(expected);
    });

    it('or uses the one that `project` names', async () => {
      const root = scratchDirectory({
        'tsconfig.json': tsconfig(),
        'tsconfig.lint.json': tsconfig({ paths: { list: ['./list.ts'] } }),
        'list.ts': LIST,
        'a.ts': usesList('list'),
      });
      expect(
        await linterIn(root, { project: './tsconfig.l*.json', tsconfigRootDir: root }).files(),
      ).toEqual(['a.ts:2:18']);
    });
  });

  it.each([
    ['malformed', '{ "compilerOptions": { "strict": tru'],
    ['extending a missing file', '{ "extends": "./gone.json" }'],
    ['with a wrong value', '{ "compilerOptions": { "target": "es1999" } }'],
  ])('names a tsconfig that is %s', async (_, text) => {
    const [message] = await lint({ 'tsconfig.json': text, 'a.ts': LIST });
    expect(message).toMatch(/Cannot use .*tsconfig\.json: .*\(TS\d+\) Correct that file/);
  });

  describe('files as people save them', () => {
    const source = "const list = ['a'];\nexport const n = '😀😀' + (list ? 1 : 2);\n";
    it.each<[string, string | Buffer, number]>([
      ['plain', source, 2],
      ['with a BOM', `\uFEFF${source}`, 2],
      ['with CRLF', source.replaceAll('\n', '\r\n'), 2],
      ['with CR', source.replaceAll('\n', '\r'), 2],
      ['with a shebang', `#!/usr/bin/env node\n${source}`, 3],
      ['with a BOM and a shebang', `\uFEFF#!/usr/bin/env node\n${source}`, 3],
      [
        'with Latin-1 bytes',
        Buffer.concat([
          Buffer.from('// caf\xe9 \xe9\x80 \xf0\x9f\x98\n', 'latin1'),
          Buffer.from(source),
        ]),
        3,
      ],
    ])('%s', async (_, content, line) => {
      const found = await lint({
        'my café/tsconfig.json': `\uFEFF${tsconfig()}`,
        'my café/é b.ts': content,
      });
      expect(found).toEqual([`my café/é b.ts:${String(line)}:28`]);
    });

    it.each([
      ['little-endian', Buffer.from(`\uFEFF${source}`, 'utf16le')],
      ['big-endian', Buffer.from(`\uFEFF${source}`, 'utf16le').swap16()],
      ['with no mark', Buffer.from(source, 'utf16le')],
    ])('names UTF-16, %s', async (_, content) => {
      expect(await lint({ 'tsconfig.json': tsconfig(), 'a.ts': content })).toEqual([
        expect.stringContaining('encoded as UTF-16'),
      ]);
    });
  });

  describe('in a process that stays alive', () => {
    it('sees the text being linted, and forgets it afterwards', async () => {
      const linter = linterIn(
        scratchDirectory({
          'tsconfig.json': tsconfig(),
          'list.ts': LIST,
          'a.ts': usesList('./list'),
        }),
      );
      expect(await linter.text(`\n${usesList('./list')}`, 'a.ts')).toEqual(['a.ts:3:18']);
      expect(await linter.text(MAYBE_LIST, 'list.ts')).toEqual([]);
      expect(await linter.files('a.ts')).toEqual(['a.ts:2:18']);
      expect(await linter.text(usesList('./list'), 'unsaved.ts')).toEqual(['unsaved.ts:2:18']);
    });

    it('sees other files and the tsconfig appear, change and go', async () => {
      const root = scratchDirectory({ 'tsconfig.json': tsconfig(), 'a.ts': usesList('./list') });
      const linter = linterIn(root);
      const after = async (files: Files) => {
        writeFiles(root, files);
        return linter.files('a.ts');
      };
      expect(await after({})).toEqual([]);
      expect(await after({ 'list.ts': LIST })).toEqual(['a.ts:2:18']);
      expect(await after({ 'list.ts': MAYBE_LIST })).toEqual([]);
      expect(await after({ 'tsconfig.json': tsconfig({ strict: false }) })).toEqual(['a.ts:1:1']);
      expect(await after({ 'tsconfig.json': tsconfig(), 'list.ts': LIST })).toEqual(['a.ts:2:18']);
      fs.rmSync(path.join(root, 'list.ts'));
      expect(await after({})).toEqual([]);
    });
  });

  it('reports no spot twice', async () => {
    const lines = [
      'if ({}) {}',
      'if ([] || a) {}',
      'a + a ?? a;',
      '!a == null;',
      "if (a === 'x' || 'y') {}",
      'a === [];',
      'while (1) {}',
    ];
    const found = await lint({
      'tsconfig.json': tsconfig(),
      'a.ts': `${lines.join('\n')}\ndeclare const a: string;`,
    });
    expect(found.map((each) => each.split(':')[1])).toEqual(
      lines.map((_, index) => String(index + 1)),
    );
  });
});
