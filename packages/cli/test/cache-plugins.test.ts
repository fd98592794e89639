import { Project } from './project';

const LOG = "const log = (name) => console.error('ran ' + name);";

test('a plugin that cannot be seen into runs again, and no other does', () => {
  const project = new Project({
    'src/a.js': '',
    'word.txt': 'one',
    'eslint.config.cjs': `${LOG}
      const read = () => require('node:child_process').execFileSync(process.execPath, ['-p', 'fs.readFileSync("word.txt", "utf8")']);
      const ask = { create: (context) => ({ Program: (node) => context.report({ node, message: String(read()).trim() }) }) };
      const idle = { create: () => (log('idle'), {}) };
      module.exports = [{ plugins: { p: { rules: { ask } }, q: { rules: { idle } } }, rules: { 'p/ask': 2, 'q/idle': 2 } }];`,
  });
  expect(project.veritype('src').stderr).toMatch(/ran idle[^]*`p` run every time.*a child process/);
  const again = project.veritype('src');
  expect(again.stdout).toContain('(1 from the cache)');
  expect(again.stderr).not.toContain('ran idle');
  project.write({ 'word.txt': 'two' });
  expect(project.veritype('src').stdout).toContain('  two\n');
});

test("Prettier's thread is followed to its config, and to what that imports", () => {
  const project = new Project({
    'src/a.js': "export const a = 'text';\n",
    'style.mjs': 'export default { singleQuote: true };',
    'prettier.config.mjs': "export { default } from './style.mjs';",
    'eslint.config.cjs': `${LOG} log('config');
      module.exports = [{ plugins: { p: require('eslint-plugin-prettier') }, rules: { 'p/prettier': 2 } }];`,
  });
  expect(project.veritype('src')).toMatchObject({ status: 0, stderr: 'ran config\n' });
  expect(project.veritype('src')).toMatchObject({ status: 0, stderr: '' });
  project.write({ 'style.mjs': 'export default { singleQuote: false };' });
  expect(project.veritype('src').status).toBe(1);
  project.write({ '.prettierignore': 'src' });
  expect(project.veritype('src').status).toBe(0);
});

test('import-x is followed to the files that it reads, and to where its resolver looks', () => {
  const project = new Project({
    'tsconfig.json': '{ "compilerOptions": { "paths": { "~/*": ["./lib/*"] } } }',
    'src/a.js': "import { one } from '~/one';\nimport { two } from './two.js';\n",
    'src/two.js': 'export const two = 2;\n',
    'eslint.config.cjs': `${LOG} log('config');
      const { createTypeScriptImportResolver } = require('eslint-import-resolver-typescript');
      module.exports = [{
        plugins: { x: require('eslint-plugin-import-x') },
        settings: { 'import-x/resolver-next': [createTypeScriptImportResolver()] },
        rules: { 'x/no-unresolved': 2, 'x/named': 2 },
      }];`,
  });
  expect(project.findings('src')).toEqual(['src/a.js:1 x/no-unresolved']);
  expect(project.veritype('src')).toMatchObject({ status: 1, stderr: '' });
  project.write({ 'lib/one/index.js': 'export const one = 1;\n' });
  expect(project.findings('src')).toEqual([]);
  project.write({ 'src/two.js': 'export const other = 2;\n' });
  expect(project.findings('src')).toEqual(['src/a.js:2 x/named']);
});
