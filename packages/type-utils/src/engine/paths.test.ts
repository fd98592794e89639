import path from 'node:path';

import { ancestorsOf, canonicalPath, childOf, type PathSystem } from './paths';

/** A disk that ignores letter case. It has the given files, at their real paths, and their folders. */
function systemOf(flavour: typeof path, files: Record<string, string>): PathSystem {
  const real = new Map<string, string>();
  for (const [name, target] of Object.entries(files)) {
    real.set(name.toLowerCase(), target);
    real.set(flavour.dirname(name).toLowerCase(), flavour.dirname(target));
  }
  return {
    path: flavour,
    realpath(name) {
      const found = real.get(flavour.normalize(name).toLowerCase());
      if (found === undefined) throw new Error('ENOENT');
      return found;
    },
  };
}

const windows = systemOf(path.win32, {
  'C:\\Work\\App\\Main.ts': 'C:\\Work\\App\\Main.ts',
  '\\\\server\\share\\App\\Main.ts': '\\\\?\\UNC\\server\\share\\App\\Main.ts',
  'X:\\App\\Main.ts': 'D:\\Mapped\\App\\Main.ts',
});

it.each([
  ['C:\\Work\\App\\Main.ts', 'C:/Work/App/Main.ts'],
  ['c:\\work\\APP\\main.ts', 'C:/Work/App/Main.ts'],
  ['\\\\?\\c:\\Work\\App\\Main.ts', 'C:/Work/App/Main.ts'],
  ['c:\\work\\app\\new\\Unsaved.ts', 'C:/Work/App/new/Unsaved.ts'],
  ['e:\\none.ts', 'E:/none.ts'],
  ['\\\\server\\share\\app\\main.ts', '//server/share/App/Main.ts'],
  ['\\\\?\\UNC\\server\\share\\App\\Main.ts', '//server/share/App/Main.ts'],
  ['\\\\other\\share\\none.ts', '//other/share/none.ts'],
  ['x:\\app\\main.ts', 'X:/App/Main.ts'],
])('on Windows, %s is %s', (given, canonical) => {
  expect(canonicalPath(given, windows)).toBe(canonical);
  expect(canonicalPath(canonical, windows)).toBe(canonical);
});

it('on macOS, corrects the case and keeps a link', () => {
  const mac = systemOf(path.posix, { '/tmp/App/Main.ts': '/private/tmp/App/Main.ts' });
  expect(canonicalPath('/tmp/app/MAIN.ts', mac)).toBe('/tmp/App/Main.ts');
});

it('on Linux, changes nothing', () => {
  const linux = { path: path.posix, realpath: undefined };
  expect(canonicalPath('/App/back\\slash.ts', linux)).toBe('/App/back\\slash.ts');
});

it.each([
  ['//server/share/App', ['//server/share/App/tsconfig.json', '//server/share/tsconfig.json']],
  ['C:/App', ['C:/App/tsconfig.json', 'C:/tsconfig.json']],
])('looks for a tsconfig from %s up to its root', (directory, expected) => {
  const places = [...ancestorsOf(directory, windows)].map((each) => childOf(each, 'tsconfig.json'));
  expect(places).toEqual(expected);
});
