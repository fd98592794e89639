import fs from 'node:fs';

import type { ESLint } from 'eslint';

import { type Files, run } from '../../../tools/test/installed-project';
import { FRAMEWORKS, PACKAGES, tsconfig } from './components';
import { Project } from './project';
import { watching } from './watching';

const ASYNC = 'function save(): Promise<void> { return Promise.resolve(); }';
const SYNC = 'function save(): void { console.log(); }';
const FLOATING = '@veritype/no-floating-promises';
const NEEDLESS = '@veritype/no-unnecessary-condition';

/** Lints texts one after another in one process, as an editor does, and prints the rules that report. */
const EDITOR = `import fs from 'node:fs';
import { ESLint } from 'eslint';
const [component, saved, unsaved] = process.argv.slice(2);
const eslint = new ESLint();
const rulesOf = ([{ messages }]) => messages.map(({ ruleId }) => ruleId).join();
const seen = [rulesOf(await eslint.lintFiles('src/user.ts'))];
fs.writeFileSync(component, saved);
seen.push(rulesOf(await eslint.lintFiles('src/user.ts')));
seen.push(rulesOf(await eslint.lintText(unsaved, { filePath: component })));
seen.push(rulesOf(await eslint.lintFiles('src/user.ts')));
console.log(JSON.stringify(seen));`;

describe.each(FRAMEWORKS)('$name', ({ name, config, component, importer, clean }) => {
  const card = `src/Card.${name}`;
  const projectWith = (files: Files) =>
    new Project({ 'eslint.config.mjs': config, 'tsconfig.json': tsconfig(), ...files }, PACKAGES);

  describe.each(['native', 'classic'])('on the %s engine', (engine) => {
    const flags = `src --engine ${engine}`;

    test('a promise floats through an import, until the component is edited', () => {
      const project = projectWith({
        [card]: component(ASYNC),
        'src/user.ts': importer(`./Card.${name}`),
        'src/other.ts': 'export const other = 1;\n',
      });
      const first = project.veritype(flags);
      expect(first.stdout).toMatch(new RegExp(`^src/user.ts:3:1 .*${FLOATING}[^]*^1 problem`, 'm'));
      expect(first.stderr).toBe('');
      expect(project.veritype(flags).stdout).toContain(
        `3 files (3 from the cache), ${engine} engine`,
      );
      project.write({ [card]: component(SYNC) });
      const { status, stdout } = project.veritype(flags);
      expect([status, stdout]).toEqual([0, expect.stringContaining('3 files (1 from the cache)')]);
    });

    test('a needless condition is at its column, after CRLF and emoji', () => {
      const code = "console.log('😀', title ?? '😀');";
      const text = component(SYNC, code, '😀{title?.length}').replaceAll('\n', '\r\n');
      const project = projectWith({ [card]: text });
      const environment = { VERITYPE_ENGINE: engine };
      const { stdout } = run(
        project.directory,
        ['npx', 'eslint', 'src', '-f', 'json'],
        environment,
      );
      const [{ messages }] = JSON.parse(stdout) as [ESLint.LintResult];
      const lines = text.split('\r\n');
      const found = messages.map(({ ruleId, line, column, endColumn = 0 }) => [
        ruleId,
        lines[line - 1]?.slice(column - 1, endColumn - 1),
      ]);
      // Vue's parser shows rules no template.
      const inMarkup = name === 'vue' ? [] : [[NEEDLESS, '?.']];
      expect(found).toEqual([[NEEDLESS, 'title'], ...inMarkup]);
      const declared = lines.findIndex((line) => line.includes('title: string')) + 1;
      expect(messages[0]?.message).toContain(`title\` (Card.${name}:${String(declared)})`);
    });

    test('a fix leaves the markup untouched', () => {
      const crlf = (code: string) =>
        component(SYNC, code, ' 😀  <b>as string</b>').replaceAll('\n', '\r\n');
      const project = projectWith({ [card]: crlf("console.log('😀', title as string);") });
      expect(project.veritype(`${flags} --fix`).status).toBe(0);
      expect(project.read(card)).toBe(crlf("console.log('😀', title);"));
    });

    test('a fix that would break an importer is left out', () => {
      const rename = `{ meta: { fixable: 'code' }, create: (context) => ({ 'TSTypeReference[typeName.name="Promise"]': (node) =>
        context.report({ node, message: 'Vaguer.', fix: (fixer) => fixer.replaceText(node, 'unknown') }) }) }`;
      const project = projectWith({
        'eslint.config.mjs': config.replace(
          /\];$/,
          `{ plugins: { local: { rules: { vague: ${rename} } } }, rules: { 'local/vague': 2 } }];`,
        ),
        [card]: component(ASYNC),
        'src/user.ts': importer(`./Card.${name}`).replace(/(.*save\(\));/, 'void $1.then();'),
      });
      const { stdout, stderr } = project.veritype(`${flags} --fix`);
      expect(stdout + stderr).toContain('it would add an error to src/user.ts');
      expect(project.read(card)).toBe(component(ASYNC));
    });

    test('ordinary components have no finding', () => {
      expect(projectWith(clean).findings(flags)).toEqual([]);
    });

    test('a component is found through an alias, a linked package and a file that is not listed', () => {
      const options = { module: 'nodenext', paths: { '@/*': ['./parts/*'] } };
      const project = projectWith({
        'package.json': '{ "type": "module" }',
        'tsconfig.json': tsconfig(options, { include: ['src/*.ts'] }),
        [`parts/Card.${name}`]: component(ASYNC),
        'parts/index.ts': `export * from './Other.${name}';\nexport { default } from './Other.${name}';\n`,
        [`parts/Other.${name}`]: component(ASYNC),
        'ui/package.json': `{ "name": "ui", "type": "module", "exports": { "./*": "./lib/*" } }`,
        [`ui/lib/Card.${name}`]: component(ASYNC),
        'src/alias.ts': importer(`@/Card.${name}`),
        'src/barrel.ts': importer('../parts/index.js'),
        'src/package.ts': importer(`ui/Card.${name}`),
      });
      fs.symlinkSync(project.path('ui'), project.path('node_modules/ui'), 'junction');
      const found = (...files: string[]) => files.map((file) => `src/${file}.ts:3 ${FLOATING}`);
      expect(project.findings(flags)).toEqual(found('alias', 'barrel', 'package'));
      project.write({ [`ui/lib/Card.${name}`]: component(SYNC) });
      expect(project.findings(flags)).toEqual(found('alias', 'barrel'));
    });

    test('--watch lints the importers of a component that is edited or added', async () => {
      const project = projectWith({
        [card]: component(SYNC),
        'src/user.ts': importer(`./Card.${name}`),
      });
      await watching(project, ['--engine', engine], async ({ untilFound }) => {
        await untilFound();
        project.write({ [card]: component(ASYNC) });
        await untilFound(`src/user.ts:3 ${FLOATING}`);
        project.write({
          [`src/New.${name}`]: component(ASYNC),
          'src/new.ts': importer(`./New.${name}`),
        });
        await untilFound(`src/new.ts:3 ${FLOATING}`, `src/user.ts:3 ${FLOATING}`);
      });
    });

    test('an editor sees a saved component, and an unsaved one only while it lints that', () => {
      const project = projectWith({
        'editor.mjs': EDITOR,
        [card]: component(SYNC),
        'src/user.ts': importer(`./Card.${name}`),
      });
      const texts = [component(ASYNC), component(SYNC, "console.log(title ?? '');")];
      const command = [process.execPath, 'editor.mjs', card, ...texts];
      const { stdout, stderr } = run(project.directory, command, { VERITYPE_ENGINE: engine });
      expect(stdout || stderr).toBe(`${JSON.stringify(['', FLOATING, NEEDLESS, FLOATING])}\n`);
    });

    test('`explain` gives the type of a prop in the markup', () => {
      const text = component(SYNC);
      const lines = text.split('\n');
      const line = lines.findIndex((each) => each.includes('<p>'));
      const place = [card, line + 1, (lines[line]?.indexOf('title') ?? 0) + 1].join(':');
      const { stdout, stderr } = projectWith({ [card]: text }).veritype(
        `explain ${place} --engine ${engine}`,
      );
      expect(stdout + stderr).toContain('`title` has the type `string`');
    });
  });

  test('a preset alone lints components, also with no tsconfig', () => {
    const project = projectWith({ [card]: component(ASYNC, 'save();') });
    fs.rmSync(project.path('tsconfig.json'));
    expect(project.findings('src --preset likelyBugs')).toEqual([
      expect.stringMatching(new RegExp(`^${card}:\\d ${FLOATING}$`)),
    ]);
  });
});

test.each(['native', 'classic'])(
  'scripts in JavaScript or TSX have types on the %s engine',
  (engine) => {
    const files = {
      'tsconfig.json': tsconfig(),
      'src/Plain.svelte':
        '<script>\n/** @type {{ id: string }} */\nlet { id } = $props();\nPromise.resolve(id.trim());\n</script>\n',
      'src/Plain.vue':
        '<script setup>\nconst props = defineProps({ id: String });\nPromise.resolve(props.id?.trim());\n</script>\n',
      'src/Tags.vue': '<script setup lang="tsx">\nPromise.resolve(<p>Hello</p>);\n</script>\n',
    };
    expect(new Project(files, PACKAGES).findings(`src --engine ${engine}`)).toEqual(
      ['Plain.svelte:4', 'Plain.vue:3', 'Tags.vue:2'].map((place) => `src/${place} ${FLOATING}`),
    );
  },
);
