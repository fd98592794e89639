import { createRequire } from 'node:module';

import { parseForESLint } from '@veritype/parser';
import ts from 'typescript';

import { ENGINES } from '../../../test/inspect';
import { ServedProject, tsconfig } from '../../../test/served-project';
import { ESLintUtils } from '../../eslint';
import { getTypesIfConfigured, nodeTypesOf, settingsOf } from '../file-facts';
import { getTypes } from '../get-types';
import type { EngineObserver } from './observer';

const FILES = {
  'tsconfig.json': tsconfig({ verbatimModuleSyntax: true }),
  'value.ts': 'export const value = 1;',
  'a.ts': "import { value } from './value'; value;",
};

function listening() {
  const heard: string[] = [];
  const observer: EngineObserver = {
    asked: ({ need, engine }) => need !== 'nearest-options' && heard.push(`${engine} ${need}`),
    startedSecondCompiler: (name) => heard.push(`second compiler for ${String(name)}`),
    browsed: () => undefined,
  };
  return { heard, observer };
}

describe.each(ENGINES)('on the %s engine', (engine) => {
  it('changes no compiler option for an observer', () => {
    const [plain, observed] = [{}, listening()].map((options) => {
      using project = new ServedProject(FILES, { engine, ...options });
      const raw = project.ask('a.ts', (context) => getTypes(context).settings.raw);
      return { ...raw, configFilePath: undefined };
    });
    expect(observed).toEqual(plain);
  });

  it('keeps what two services know apart, until a host reports an edit', () => {
    using project = new ServedProject(FILES, { engine, watchesDisk: false });
    using other = new ServedProject(FILES, { engine });
    expect([project.typeIn('a.ts'), other.typeIn('a.ts')]).toEqual(['1', '1']);
    project.write({ 'value.ts': 'export const value = 2;' });
    other.service.close();
    expect(project.typeIn('a.ts')).toBe('1');
    project.service.filesEdited([project.path('value.ts')]);
    expect(project.typeIn('a.ts')).toBe('2');
  });

  it('opens no project for a plugin that wants only the syntax of a file', () => {
    const { heard, observer } = listening();
    using project = new ServedProject({ ...FILES, 'tsconfig.json': '{' }, { observer });
    const options = { engine, filePath: project.path('a.ts'), attachComment: true };
    const { ast, scopeManager } = project.served(() => parseForESLint('let a;', options));
    expect([ast.body.length, scopeManager.variables.at(-1)?.name, heard]).toEqual([1, 'a', []]);
  });

  it.each([
    ['oxc', 'class A { constructor() {} }\n[new A()].length;'],
    ['the converter', '/** @jsx h */ class A { constructor() {} }\n[new A()].length;'],
  ])("gives another plugin's rule a program, for a tree from %s", (_, code) => {
    using project = new ServedProject({ ...FILES, 'a.ts': code }, { engine });
    project.ask('a.ts', (context, last) => {
      const services = ESLintUtils.getParserServices(context);
      const node = services.esTreeNodeToTSNodeMap.get(last);
      expect(node.getSourceFile()).toBe(services.program.getSourceFile(project.path('a.ts')));
      expect(services.tsNodeToESTreeNodeMap.get(node)).toBe(last);
      expect(services.getTypeAtLocation(last).flags).toBe(ts.TypeFlags.Number);
      expect(getTypes(context).checker.engine).toBe(engine);
    });
  });

  it('lists an inline `require` among the links of a file, and an import that leads nowhere', () => {
    using project = new ServedProject({
      'tsconfig.json': tsconfig({ allowJs: true, module: 'node16' }),
      'lib.cjs': 'exports.n = 1;',
      'use.cjs': "require('./lib.cjs').n.toFixed();",
      'lost.ts': "/// <reference path='lib.cjs' />\nimport { a } from 'gone';",
    });
    const linksOf = (name: string) => {
      const workspace = project.service.workspaceFor(project.path(name), engine);
      const program = workspace.open(workspace.projectOf(project.path(name)), new Map());
      return program.linksOf([project.path(name)]).get(project.path(name));
    };
    const imports = [project.path('lib.cjs')];
    expect(linksOf('use.cjs')).toMatchObject({ imports, hasUnresolved: false });
    const specifiers = ['gone', './lib.cjs'];
    expect(linksOf('lost.ts')).toMatchObject({ specifiers, hasUnresolved: true });
  });

  it('opens no referenced project for a file beside a solution', () => {
    const packages = ['composite', 'plain'];
    using project = new ServedProject({
      'tsconfig.json': tsconfig({}, { files: [], references: packages.map((path) => ({ path })) }),
      'composite/tsconfig.json': tsconfig({ composite: true }),
      'composite/a.ts': '',
      'plain/tsconfig.json': tsconfig(),
      'plain/a.ts': '',
      'vitest.config.ts': '[1].length;',
    });
    const { compiler } = project.service.workspaceFor(project.path('vitest.config.ts'), engine);
    const open = jest.spyOn(compiler, 'openProgram');
    expect(project.typeIn('vitest.config.ts', { engine })).toBe('number');
    expect(open.mock.calls.map(([{ path }]) => path)).toEqual([undefined]);
  });

  it('takes half a surrogate pair in a name, a string or the text', () => {
    const code = "const half = '\\ud800';\n({ '\\ud800': 1, whole: '\\\\ud800' as const });";
    using project = new ServedProject({ ...FILES, 'a.ts': code }, { engine });
    project.ask('a.ts', (context, last) => {
      const types = getTypes(context);
      const type = types.typeOf(last);
      expect(type.property('\ud800')?.type.kind).toBe('number');
      expect(type.property('\ud800x')).toBeUndefined();
      expect(types.resolveName('half', 'Value', last)?.type.value).toBe('\ud800');
      expect(types.resolveName('\ud800', 'Value', last)).toBeUndefined();
      expect(types.checker.literal('\ud800').kind).toBe('stringLiteral');
      expect(type.property('whole')?.type).toBe(types.checker.literal('\\ud800'));
    });
    const file = project.path('a.ts');
    const unsaved = '/* \ud800 */ export const n: string = 1;';
    const program = project.service.workspaceFor(file).programFor(file, unsaved);
    expect(program.diagnostics([file]).map(({ start }) => start)).toEqual([unsaved.indexOf('n:')]);
  });
});

it('starts a second compiler only when a rule uses it, and names the plugin', () => {
  const { heard, observer } = listening();
  const plugin = 'node_modules/@scope/eslint-plugin/index.js';
  using project = new ServedProject(
    { ...FILES, [plugin]: 'exports.use = (checker) => checker.getStringType().flags;' },
    { observer },
  );
  const { use } = createRequire(__filename)(project.path(plugin)) as {
    use: (checker: object) => number;
  };
  project.ask('a.ts', (context) => {
    const checker = ESLintUtils.getParserServices(context).program.getTypeChecker();
    expect(heard).toEqual(['native options']);
    expect(use(checker)).toBe(ts.TypeFlags.String);
  });
  expect(heard.slice(1)).toEqual(['second compiler for @scope/eslint-plugin', 'classic types']);
  const programIn = (name: string) =>
    project.ask(name, (context) => ESLintUtils.getParserServices(context).program);
  expect(programIn('a.ts') === programIn('value.ts')).toBe(true);
});

it('tells an untyped rule what needs no program', () => {
  const { heard, observer } = listening();
  using project = new ServedProject(FILES, { observer });
  const facts = (engine: unknown) =>
    project.ask(
      'a.ts',
      (context) => [
        settingsOf(context)?.verbatimModuleSyntax,
        ['ImportDeclaration', 'ClassBody'].map((type) => nodeTypesOf(context)?.has(type)),
        getTypesIfConfigured(context)?.checker.engine,
      ],
      { engine },
    );
  expect([facts(false), heard]).toEqual([[true, [true, false], undefined], []]);
  expect(facts('auto')).toEqual([true, [true, false], 'native']);
});

it('says so when a file is too deep for the classic compiler, and keeps the rest', () => {
  const deep = `export const deep = ${'['.repeat(300)}${']'.repeat(300)};`;
  using project = new ServedProject({ ...FILES, 'deep.ts': deep }, { engine: 'classic' });
  expect(project.typeIn('a.ts')).toBe('1');
  expect(project.notes).toEqual([expect.stringContaining('./deep.ts exports has no types')]);
});
