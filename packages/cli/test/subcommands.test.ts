import fs from 'node:fs';

import { ONE_FINDING, Project } from './project';

const FINDING = 'src/a.ts:2 @veritype/no-array-delete';

describe('init', () => {
  test('writes a config that works, and overwrites nothing', () => {
    const manifest = '{\r\n\t"scripts": {\r\n\t\t"lint": "mine"\r\n\t}\r\n}\r\n';
    const project = new Project({
      'package.json': manifest,
      '.gitignore': "dist\n/it's\n",
      'src/dist/x.js': 'not code',
      'src/a.ts': ONE_FINDING,
    });
    expect(project.veritype('init').status).toBe(0);
    expect(project.read('package.json')).toBe(
      manifest.replace('"mine"', '"mine",\r\n\t\t"lint:fix": "veritype --fix"'),
    );
    expect(project.findings()).toEqual([FINDING]);
    project.write({ 'eslint.config.mjs': '// mine' });
    expect(project.veritype('init').stdout).toContain('Kept eslint.config.mjs');
    expect(project.read('eslint.config.mjs')).toBe('// mine');
  });

  test('writes nothing beside a broken package.json', () => {
    const project = new Project({ 'package.json': '{\n"name" }' });
    expect(project.veritype('init').stderr).toContain(
      'package.json is not a valid JSON object: see line 2',
    );
    expect(fs.existsSync(project.path('eslint.config.mjs'))).toBe(false);
  });
});

describe('explain', () => {
  let project: Project;
  beforeAll(() => {
    project = new Project({
      'src/a.ts':
        'export function size(name: string | null) {\n  return name === null ? 0 : name.length;\n}\n',
      'src/b.ts': 'export const f = (rows: string[]) => [rows === null, rows[0]];\n',
    });
  });

  test('gives the verdicts on a value, and their basis', () => {
    expect(project.veritype('explain src/b.ts:1:58').stdout).toContain(
      'At run time it can also be `undefined`: it is read through an index signature.',
    );
    expect(project.veritype('explain src/b.ts:1:44').stdout).toContain(
      'Always false (declared): it compares `string[]` with `null`, by the declaration of `rows` (b.ts:1).',
    );
  });

  test("prints a rule's page, by any of its names", () => {
    expect(project.veritype('explain @typescript-eslint/no-array-delete').stdout).toMatch(
      /^# no-array-delete\n[^]*Presets: recommendedTypeChecked[^]*## Examples/,
    );
  });

  test.each(['native', 'classic'])('says what a type is and why, on the %s engine', (engine) => {
    expect(project.veritype(`explain src/a.ts:2:31 --engine ${engine}`).stdout).toContain(
      '`name` has the type `string`, narrowed from `string | null`',
    );
  });

  test.each([
    ['no-aray-delete', 'Did you mean `no-array-delete`?'],
    ['src/a.ts:2', 'Give a line and a column'],
    ['src/a.ts:9:1', 'has 3 lines'],
    ['src/a.ts:2:3', 'Point at a name or an expression'],
  ])('refuses %s', (subject, cause) => {
    const { status, stderr } = project.veritype(['explain', subject]);
    expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
  });
});

describe('migrate', () => {
  const config = `import tseslint from 'typescript-eslint';

export default tseslint.config({ ignores: ['*.mjs'] }, tseslint.configs.recommendedTypeChecked, {
  rules: {
    '@typescript-eslint/no-explicit-any': 'off', // We know.
    '@typescript-eslint/member-delimiter-style': 'error',
  },
});
`;
  const files = {
    'eslint.config.mjs': config,
    'src/a.ts': `${ONE_FINDING}// eslint-disable-next-line @typescript-eslint/no-array-delete\ndelete items[1 as any];\n`,
    'src/b.ts':
      '// eslint-disable-next-line @typescript-eslint/member-delimiter-style\nexport {};\n',
    'eslint-suppressions.json':
      '{ "src/c.ts": { "@typescript-eslint/no-array-delete": { "count": 1 } } }',
    'src/c.ts': ONE_FINDING,
  };

  test('shows the move, makes it, says what is lost, and has nothing to do the next time', () => {
    const project = new Project(files);
    expect(project.veritype('migrate --dry-run').stdout).toContain(
      "+import veritype from 'veritype';",
    );
    expect(project.read('eslint.config.mjs')).toBe(config);
    expect(project.veritype('migrate').stdout).toMatch(
      /Not carried over:\n {2}eslint.config.mjs:6: Veritype has no rule member-delimiter-style/,
    );
    expect(project.findings().filter((each) => !each.includes('no-unsafe'))).toEqual([FINDING]);
    expect(project.veritype('migrate').stdout).toBe('Nothing to migrate.\n');
  });

  test('changes nothing if the new config would not work', () => {
    const broken = config.replace("'off'", "['error', { unheardOf: true }]");
    const project = new Project({ ...files, 'eslint.config.mjs': broken });
    expect(project.veritype('migrate').stderr).toMatch(/Nothing was changed[^]*unheardOf/);
    expect([project.read('eslint.config.mjs'), project.read('src/a.ts')]).toEqual([
      broken,
      files['src/a.ts'],
    ]);
  });
});
