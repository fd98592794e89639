import { Project } from './project';

const MESSAGE = 'a {brace}, \u001B[2J \u009B2J\n::error::x ##[group]';
const CONFIG = `module.exports = [{ files: ['**/*.js'], rules: { 'no-restricted-syntax': [2, { selector: 'Program', message: ${JSON.stringify(MESSAGE)} }] } }];`;

test.each(['pretty', 'json', 'github', 'sarif', 'stylish', 'html', 'json-with-metadata'])(
  'control characters in names and messages stay text in the format %s',
  async (format) => {
    const name = process.platform === 'win32' ? 'a.js' : '::warning::\u001B[2J\n::set-output::.js';
    const project = new Project({ 'eslint.config.cjs': CONFIG, [name]: '1;' });
    const { stdout } = await project.lint(`-f ${format}`);
    expect(stdout).toContain('brace');
    expect(stdout).not.toMatch(/[^\P{Cc}\n\t]/u);
    if (format === 'html') return;
    const commands = stdout.split('\n').filter((line) => /^\s*::/.test(line));
    expect(commands).toHaveLength(format === 'github' ? 1 : 0);
    if (format === 'json')
      expect(JSON.parse(stdout)).toMatchObject([{ messages: [{ message: MESSAGE }] }, {}]);
  },
);

test('SARIF has what GitHub requires, and paths from the top of the checkout', async () => {
  const project = new Project({
    '.git/HEAD': '',
    'eslint.config.cjs': CONFIG,
    'src/a b.js': '1;',
    'src/b.js': '(',
  });
  const { stdout } = await project.lint('-f sarif', { cwd: 'src' });
  const text = { text: expect.stringMatching(/\w/) };
  const rule = (id: string) => ({ id, shortDescription: text, fullDescription: text, help: text });
  expect(JSON.parse(stdout)).toMatchObject({
    $schema: expect.stringContaining('sarif-2.1.0.json'),
    runs: [
      {
        tool: { driver: { rules: [rule('no-restricted-syntax'), rule('syntax')] } },
        results: [
          {
            message: { text: expect.stringContaining('a {{brace}},') },
            locations: [{ physicalLocation: { artifactLocation: { uri: 'src/a%20b.js' } } }],
          },
          { ruleId: 'syntax' },
        ],
      },
    ],
  });
});
