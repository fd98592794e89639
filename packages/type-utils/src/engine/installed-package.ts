import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';

export interface InstalledPackage {
  readonly name: string;
  readonly directory: string;
  readonly major: number;
  readonly minor: number;
  readonly version: string;
}

/** The package that `import name` would load in a directory. */
export function findInstalled(name: string, from: string): InstalledPackage | undefined {
  for (const directory of ancestorsOf(from)) {
    const manifest = path.join(directory, 'node_modules', name, 'package.json');
    if (!fs.existsSync(manifest)) continue;
    const { version = '0' } = JSON.parse(fs.readFileSync(manifest, 'utf8')) as { version?: string };
    const [major = 0, minor = 0] = version.split('.').map(Number);
    return { name, directory: fs.realpathSync(path.dirname(manifest)), major, minor, version };
  }
  return undefined;
}

/** The directory itself, then each one above it. */
export function* ancestorsOf(start: string): Generator<string> {
  for (let directory = start; ; directory = path.dirname(directory)) {
    yield directory;
    if (path.dirname(directory) === directory) return;
  }
}

/** Node's own `require`, even under Jest, whose sandbox cannot load TypeScript 7's ES modules. */
export function requireFrom(directory: string, specifier: string): unknown {
  const filename = path.join(directory, 'package.json');
  const paths = [...ancestorsOf(directory)].map((each) => path.join(each, 'node_modules'));
  const requester: Module = Object.assign(new Module(filename), { filename, paths });
  return requester.require(specifier);
}
