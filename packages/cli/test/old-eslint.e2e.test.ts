import { CONFIG_IN_EACH_PACKAGE, FINDINGS_IN_EACH_PACKAGE } from './configs';
import { ONE_FINDING, Project } from './project';

// The first cannot look for each file's config itself, and the last can.
describe.each(['9.0.0', '9'])('on ESLint %s and TypeScript 5', (version) => {
  const packages = ['typescript@5.9', `eslint@${version}`];

  test('each file gets its nearest config', () => {
    const project = new Project(CONFIG_IN_EACH_PACKAGE, packages);
    expect(project.findings()).toEqual(FINDINGS_IN_EACH_PACKAGE);
    expect(project.findings('--ignore-pattern packages/*/lib/*.js')).toHaveLength(3);
  });

  test('its JSON is what `eslint` prints, cached or not', () => {
    const config =
      "import veritype from 'veritype'; export default veritype.configs.strictTypeChecked;";
    const project = new Project({ 'eslint.config.mjs': config, 'src/a.ts': ONE_FINDING }, packages);
    const { stdout } = project.eslint('src -f json');
    expect(stdout).toContain('no-array-delete');
    expect(project.veritype('src -f json').stdout).toBe(stdout);
    expect(project.veritype('src -f json').stdout).toBe(stdout);
    expect(project.veritype('src').stdout).toContain('(1 from the cache)');
  });
});
