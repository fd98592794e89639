import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

import { type Manifest, readManifest, REPOSITORY } from '../build/manifest';
import { npmPack, packageDirectories, standInDirectories } from './packages';

/** How built code and declarations name another package of ours. */
const SPECIFIERS = {
  '.js': /(?<=\b(?:require|require\.resolve|import)\(")@veritype\/[^"]+(?="\))/g,
  '.ts': /(?<=(?:\bfrom |\bimport\()['"])@veritype\/[^'"]+(?=['"])/g,
};

/**
 * Packs all our packages as the one package `veritype`, laid out as the git URL installs it. They
 * reach each other by path, since Yarn knows no bundled dependencies.
 *
 * @returns The tarball.
 */
export function packStandalone(destination: string): string {
  const stage = fs.mkdtempSync(path.join(os.tmpdir(), 'veritype-standalone-'));
  try {
    for (const directory of [...packageDirectories(), ...standInDirectories()]) {
      stagePackage(directory, stage);
    }
    fs.writeFileSync(
      path.join(stage, 'package.json'),
      JSON.stringify(standaloneManifest(), null, 2),
    );
    fs.copyFileSync(path.join(REPOSITORY, 'LICENSE'), path.join(stage, 'LICENSE'));
    fs.mkdirSync(destination, { recursive: true });
    npmPack(standInDirectories(), destination);
    const [packed = ''] = npmPack([stage], stage);
    const tarball = path.join(destination, 'veritype.tgz');
    fs.copyFileSync(packed, tarball);
    return tarball;
  } finally {
    fs.rmSync(stage, { recursive: true, force: true });
  }
}

function stagePackage(directory: string, stage: string): void {
  const dist = path.join(directory, 'dist');
  if (!fs.existsSync(dist)) throw new Error(`${dist} is missing. Run \`npm run build\`.`);
  const staged = (file: string): string => path.join(stage, path.relative(REPOSITORY, file));
  for (const each of [dist, path.join(directory, 'package.json')]) {
    fs.cpSync(each, staged(each), { recursive: true });
  }
  for (const name of fs.readdirSync(dist, { recursive: true, encoding: 'utf8' })) {
    const file = path.join(dist, name);
    const extension = path.extname(name);
    if (extension !== '.js' && extension !== '.ts') continue;
    const text = fs.readFileSync(file, 'utf8').replace(SPECIFIERS[extension], (specifier) => {
      const relative = path.relative(path.dirname(file), builtFileOf(specifier));
      return `./${relative.replaceAll(path.sep, '/')}`.replace(/^\.\/\.\./, '..');
    });
    fs.writeFileSync(staged(file), text);
  }
}

function builtFileOf(specifier: string): string {
  const [, name = '', ...subpath] = specifier.split('/');
  const directory = path.join(REPOSITORY, 'packages', name);
  const target = readManifest(directory).exports?.[['.', ...subpath].join('/')];
  if (target === undefined) throw new Error(`No package of ours exports ${specifier}.`);
  return path.join(directory, typeof target === 'string' ? target : target.default);
}

function standaloneManifest(): object {
  const manifests = packageDirectories().map(readManifest);
  const others = (field: keyof Manifest & `${string}ependencies`): object =>
    Object.fromEntries(
      manifests
        .flatMap((each) => Object.entries(each[field] ?? {}))
        .filter(([name]) => !name.startsWith('@veritype/')),
    );
  const kept =
    'name version description license engines main types exports typesVersions bin'.split(' ');
  return {
    ...Object.fromEntries(
      Object.entries(readManifest(REPOSITORY)).filter(([key]) => kept.includes(key)),
    ),
    dependencies: others('dependencies'),
    optionalDependencies: others('optionalDependencies'),
    peerDependencies: others('peerDependencies'),
  };
}
