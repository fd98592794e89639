import fs from 'node:fs';

import { tsconfig } from './components';
import { configWithRules, Project } from './project';

const FLOATING = '@veritype/no-floating-promises';

describe.each(['native', 'classic'])("without a framework's tool, on the %s engine", (engine) => {
  const files = {
    'src/Card.vue': '<script setup lang="ts">\ndefineExpose({ save() {} });\n</script>\n',
    'src/parts.ts': "export { default as Card } from './Card.vue';\n",
    'src/user.ts': `import { Card } from './parts';
export const card = new Card();
card.save(JSON.parse('1'));
export const loose = JSON.parse('1');
`,
  };

  test('one note names it on every run, and only true findings remain', () => {
    const project = new Project({ ...files, 'node_modules/vue/package.json': '{}' });
    for (let round = 0; round < 2; round++) {
      const { stdout, stderr } = project.veritype(`src/user.ts --engine ${engine} -f json`);
      expect(stderr.match(/Run `npm i -D vue-tsc`/g)).toHaveLength(1);
      expect(project.placesIn(JSON.parse(stdout) as [])).toEqual([
        'src/user.ts:4 @veritype/no-unsafe-assignment',
      ]);
    }
  });

  test('one that cannot be loaded gets one note, with the cause', () => {
    const project = new Project({
      ...files,
      'src/Other.vue': '<template><p /></template>\n',
      'node_modules/vue/package.json': '{}',
      'node_modules/@vue/language-core/package.json': '{ "version": "1.0.0" }',
      'node_modules/@vue/language-core/index.js': "throw new Error('Too old.');",
    });
    const { stdout, stderr } = project.veritype(`src --engine ${engine}`);
    expect(stderr).toMatch(/^note: .*language-core 1.0.0 could not be loaded: Too old. Run .*\n$/);
    expect(stdout).toContain('1 problem');
  });

  test('the note names the framework too, if that is missing', async () => {
    const user = files['src/user.ts'].replace("{ Card } from './parts'", "Card from './Card.vue'");
    const project = new Project({ ...files, 'src/user.ts': user });
    const { stdout, stderr } = await project.lint(`src/user.ts --engine ${engine}`);
    expect(stderr).toContain('Run `npm i -D vue vue-tsc`');
    expect(stdout).not.toContain('Card');
  });
});

test('an import in a comment brings no note', async () => {
  const project = new Project({ 'src/a.ts': "// import Card from './Card.vue';\nexport {};\n" });
  expect(await project.lint('src')).toMatchObject({ status: 0, stderr: '' });
});

/** Makes a script of all after a file's first line, and leaves a sign that it ran. */
const MAPPER = `const fs = require('node:fs');
fs.writeFileSync(__dirname + '/ran', '');
const HEAD = 'declare const given: string;\\n';
const methods = {
  initialize: () => ({ positionEncoding: 'utf-16', diagnosticSource: 'note' }),
  transform({ content }) {
    const start = content.indexOf('\\n') + 1;
    const length = content.length - start;
    return { text: HEAD + content.slice(start), extension: '.ts', mappings: [[HEAD.length, length, start, length, 0]] };
  },
};
let input = Buffer.alloc(0);
process.stdin.on('data', (chunk) => {
  input = Buffer.concat([input, chunk]);
  for (;;) {
    const [header, length] = /^Content-Length: (\\d+)\\r\\n\\r\\n/.exec(input.toString('latin1')) ?? [];
    if (!header || input.length < header.length + Number(length)) return;
    const { id, method, params } = JSON.parse(input.subarray(header.length, header.length + Number(length)));
    input = input.subarray(header.length + Number(length));
    const body = JSON.stringify({ jsonrpc: '2.0', id, result: methods[method]?.(params) ?? {} });
    if (id !== undefined) process.stdout.write('Content-Length: ' + Buffer.byteLength(body) + '\\r\\n\\r\\n' + body);
  }
});`;

describe("a tsconfig's contentMappers", () => {
  const mapperProject = () =>
    new Project({
      'tsconfig.json': tsconfig(
        {},
        { include: ['src'], contentMappers: [{ package: 'notes', extensions: ['.note'] }] },
      ),
      'node_modules/notes/package.json': JSON.stringify({
        name: 'notes',
        version: '1.0.0',
        typescript: { contentMapper: { exec: [process.execPath, 'mapper.js'] } },
      }),
      'node_modules/notes/mapper.js': MAPPER,
      'src/card.note':
        "// 😀 A heading\nexport const save = () => Promise.resolve();\nconsole.log('😀', given ?? '');\n",
      'src/user.ts': "import { save } from './card.note';\nsave();\n",
    });
  const hasRun = (project: Project) => fs.existsSync(project.path('node_modules/notes/ran'));

  test.each([
    ['', /pass `--run-external-code`/],
    ['--run-external-code --engine classic', /only the native engine/],
  ])('do not run with the flags "%s", and a note says why', (flags, note) => {
    const project = mapperProject();
    for (let round = 0; round < 2; round++) {
      const { status, stderr } = project.veritype(`src ${flags}`);
      expect([status, stderr, hasRun(project)]).toEqual([0, expect.stringMatching(note), false]);
    }
  });

  test('give types to importers, and to the mapped file at its own places', () => {
    const project = mapperProject();
    const own = `{ files: ['**/*.note', '**/*.ts'], rules: { '${FLOATING}': 2, '@veritype/no-unnecessary-condition': 2 } }];`;
    project.write({ 'eslint.config.mjs': configWithRules('{}').replace(/\];\n$/, own) });
    const results = project.results('src --run-external-code');
    expect(project.placesIn(results)).toEqual([
      'src/card.note:3 @veritype/no-unnecessary-condition',
      `src/user.ts:2 ${FLOATING}`,
    ]);
    expect([results[0]?.messages[0]?.column, hasRun(project)]).toEqual([19, true]);
  });
});
