import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';

import { readManifest, REPOSITORY } from '../build/manifest';
import {
  linkTree,
  mustRun,
  run,
  scratchDirectory,
  TYPESCRIPT_7,
  writeFiles,
} from '../test/installed-project';
import { packageDirectories } from './packages';

const manifests = packageDirectories().map(readManifest);
const names = manifests.map(({ name }) => name);

/** It has no uplink, and ends with the process that started it. */
const SERVER = `
  process.on('disconnect', () => process.exit());
  require('verdaccio').runServer('./config.yaml').then((server) => {
    server.listen(0, '127.0.0.1', () => process.send(server.address().port));
  });`;
const SERVER_CONFIG = `
storage: ./storage
max_body_size: 100mb
web: { enable: false }
packages: { '**': { access: $all, publish: $all } }
`;

/** A release rebuilds and tags, so it gets a checkout of its own. */
function copyOfCheckout(): string {
  const copy = scratchDirectory();
  const files = mustRun(REPOSITORY, [
    'git',
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  ]);
  for (const name of files.split('\0')) {
    const file = path.join(REPOSITORY, name);
    if (name !== '' && fs.existsSync(file)) fs.cpSync(file, path.join(copy, name));
  }
  for (const directory of [REPOSITORY, ...packageDirectories()]) {
    const modules = path.join(directory, 'node_modules');
    if (fs.existsSync(modules))
      linkTree(modules, path.join(copy, path.relative(REPOSITORY, modules)));
  }
  for (const command of [
    'init -b main',
    'config user.name test',
    'config user.email test@example.com',
    'add -A',
    'commit -m Start',
  ]) {
    mustRun(copy, ['git', ...command.split(' ')]);
  }
  return copy;
}

it("gives an install from the git URL the package's version and entries", () => {
  const [root, meta] = [REPOSITORY, path.join(REPOSITORY, 'packages/veritype')].map((directory) => {
    const { version, exports, typesVersions } = readManifest(directory) as unknown as Record<
      string,
      unknown
    >;
    return JSON.stringify({ version, exports, typesVersions });
  });
  expect(root).toBe(meta?.replaceAll('./dist/', './packages/veritype/dist/'));
});

describe('a release to a local registry', () => {
  let server: ChildProcess | undefined;
  let registry: string;
  let checkout: string;
  let settings: Record<string, string>;

  const release = (...args: string[]) =>
    run(checkout, ['npm', 'run', 'release', '--', ...args], settings);

  beforeAll(async () => {
    const cwd = scratchDirectory({
      'package.json': '{}',
      'server.js': SERVER,
      'config.yaml': SERVER_CONFIG,
    });
    mustRun(cwd, ['npm', 'install', '--prefer-offline', 'verdaccio@6.1']);
    server = fork('server.js', {
      cwd,
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const [port] = (await Promise.race([once(server, 'message'), once(server, 'exit')])) as [
      number,
    ];
    expect(server.exitCode).toBeNull();
    const host = `127.0.0.1:${String(port)}`;
    registry = `http://${host}/`;
    // Whatever the release falls back on is a path of this server where nothing can be published.
    const decoy = `${registry}-/decoy/`;
    const npmrc = `registry=${decoy}\n@veritype:registry=${decoy}\n//${host}/:_authToken=test\n`;
    settings = {
      npm_config_userconfig: path.join(scratchDirectory({ npmrc }), 'npmrc'),
      npm_config_registry: decoy,
      npm_config_noproxy: '127.0.0.1',
      npm_config_update_notifier: 'false',
    };
    checkout = copyOfCheckout();
  });

  afterAll(() => server?.kill());

  it('is refused without a registry', () => {
    const { status, stderr } = release();
    expect(stderr).toContain('Name the registry');
    expect(status).toBe(1);
  });

  it('versions the packages together, publishes them, and they install by name and lint', () => {
    writeFiles(checkout, {
      '.changeset/test.md': `---\n'@veritype/parser': minor\n---\n\nA change.\n`,
    });
    expect(release('--registry', registry).stderr).toContain('npm run version-packages');
    expect(run(checkout, ['npm', 'run', 'version-packages'], settings)).toMatchObject({
      status: 0,
    });
    const { version } = readManifest(checkout);
    expect(version).not.toBe(readManifest(REPOSITORY).version);

    const { status, stdout, stderr } = release('--registry', registry);
    if (status !== 0) throw new Error(stdout + stderr);

    const app = scratchDirectory({
      'package.json': '{}',
      'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
      'a.ts': 'export const items = [1];\ndelete items[0];\n',
    });
    const others = manifests
      .flatMap((each) => Object.entries({ ...each.dependencies, ...each.optionalDependencies }))
      .flatMap(([name, range]) => (names.includes(name) ? [] : `${name}@${range}`));
    mustRun(app, ['npm', 'install', '--prefer-offline', ...TYPESCRIPT_7, ...others]);
    const local = [
      '--registry',
      registry,
      `--@veritype:registry=${registry}`,
      '--noproxy=127.0.0.1',
    ];
    // npm would look the peers up there too, though they are installed.
    mustRun(app, ['npm', 'install', '--no-audit', '--legacy-peer-deps', ...local, 'veritype']);
    const installed = names.map(
      (name) => readManifest(path.join(app, 'node_modules', name)).version,
    );
    expect(installed).toEqual(names.map(() => version));
    expect(run(app, ['node_modules/.bin/veritype']).stdout).toContain('no-array-delete');

    mustRun(app, ['node_modules/.bin/veritype', 'migrate', '--drop-in']);
    mustRun(app, ['npm', 'install', '--no-audit', '--legacy-peer-deps', ...local]);
    const script = "require('typescript-eslint').plugin.meta.version";
    expect(mustRun(app, ['node', '-p', script])).toContain(`veritype.${version}`);
  });
});
