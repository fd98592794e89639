import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { REPOSITORY } from '../build/manifest';

/** Published packages that ship their source, pinned so that findings can be compared over time. */
export const CORPUS = {
  rxjs: { version: '7.8.2', needs: ['tslib@2.8.1'] },
  zod: { version: '4.1.12', needs: [] },
  effect: { version: '3.18.4', needs: ['fast-check@3.23.2', '@standard-schema/spec@1.0.0'] },
} as const;

export type CorpusName = keyof typeof CORPUS;

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'esnext',
    moduleResolution: 'bundler',
    lib: ['esnext', 'dom', 'dom.iterable'],
    types: [],
    noEmit: true,
    skipLibCheck: true,
  },
  include: ['src'],
};

/** Tests and benchmarks import tools that the packages do not ship. */
const NOT_SOURCE = /(^|[\\/])(tests|benchmarks|tsconfig[\w.]*\.json)$|\.js$/;

export function isCorpusName(name: string): name is CorpusName {
  return Object.hasOwn(CORPUS, name);
}

/** The folder of a corpus package, fetched on first use. */
export function corpusDirectory(name: CorpusName): string {
  const { version, needs } = CORPUS[name];
  const directory = path.join(REPOSITORY, '.corpus', `${name}-${version}`);
  const tsconfig = path.join(directory, 'tsconfig.json');
  if (!fs.existsSync(tsconfig)) {
    fs.mkdirSync(directory, { recursive: true });
    fs.writeFileSync(
      path.join(directory, 'package.json'),
      '{ "private": true, "type": "module" }\n',
    );
    execFileSync('npm', ['install', '--ignore-scripts', `${name}@${version}`, ...needs], {
      cwd: directory,
      stdio: ['ignore', 'ignore', 'inherit'],
    });
    const installed = path.join(directory, 'node_modules', name);
    fs.cpSync(path.join(installed, 'src'), path.join(directory, 'src'), {
      recursive: true,
      filter: (source) => !NOT_SOURCE.test(source),
    });
    fs.rmSync(installed, { recursive: true });
    fs.writeFileSync(tsconfig, JSON.stringify(TSCONFIG, undefined, 2));
  }
  return fs.realpathSync(directory);
}
