import path from 'node:path';

import { findUp } from '../../paths';
import type * as LookupsModule from '../lookups';
import type { Recorder } from '../recorder';
import type { AnyFunction, Patches } from './patches';

interface ResolverOptions {
  readonly tsconfig?: 'auto' | { readonly configFile: string };
  readonly extensions?: readonly string[];
}

/** With these a resolver looks in places that `Lookups` does not know. */
const UNKNOWN_OPTIONS = ['alias', 'aliasFields', 'fallback', 'mainFiles', 'modules', 'roots'];
const SEARCHES = { sync: false, async: false, resolveFileSync: true, resolveFileAsync: true };

/**
 * `unrs-resolver` and `oxc-resolver`, on which the import plugins stand, read the disk from Rust. So
 * for each import that they are given, this records where a resolver looks.
 *
 * @returns False if the addon is not as expected.
 */
export function trackResolverAddon(patches: Patches, addon: object): boolean {
  const { prototype } = Object(Reflect.get(addon, 'ResolverFactory')) as { prototype?: object };
  if (!prototype) return false;
  const optionsOf = new WeakMap<object, ResolverOptions>();
  const record = searchRecorder();
  const remember = (resolver: unknown, options: unknown): object => {
    optionsOf.set(resolver as object, Object(options) as ResolverOptions);
    return resolver as object;
  };

  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (['constructor', 'clearCache', 'cloneWithOptions'].includes(name)) continue;
    const startsAtFile = (SEARCHES as Partial<Record<string, boolean>>)[name];
    const isSpied = patches.spy(prototype, name, (recorder, [from, request], resolver) => {
      if (startsAtFile === undefined) recorder.escaped('a native addon');
      const directory = startsAtFile === true ? path.dirname(String(from)) : String(from);
      record(recorder, optionsOf.get(resolver as object) ?? {}, directory, String(request));
    });
    if (!isSpied) return false;
  }
  patches.spy(addon, 'sync', (recorder, [directory, request]) => {
    record(recorder, {}, String(directory), String(request));
  });
  patches.intercept(prototype, 'cloneWithOptions', {
    apply: (target, self, args: unknown[]) => remember(Reflect.apply(target, self, args), args[0]),
  });
  return patches.intercept(addon, 'ResolverFactory', {
    construct: (target: AnyFunction, args: unknown[]) =>
      remember(Reflect.construct(target, args), args[0]),
  });
}

function searchRecorder(): (
  recorder: Recorder,
  options: ResolverOptions,
  directory: string,
  request: string,
) => void {
  const lookupsByRecorder = new WeakMap<Recorder, LookupsModule.Lookups>();
  return (recorder, options, directory, request) => {
    const isSet = (name: string): boolean =>
      Object.keys(Object(Reflect.get(options, name)) as object).length > 0;
    if (process.versions.pnp !== undefined || UNKNOWN_OPTIONS.some(isSet)) {
      recorder.escaped('a native addon');
    }
    // eslint-disable-next-line @veritype/no-require-imports -- a cached run must not pay for it
    const { Lookups } = require('../lookups') as typeof LookupsModule;
    const lookups = lookupsByRecorder.get(recorder) ?? new Lookups(recorder);
    lookupsByRecorder.set(recorder, lookups);
    const { tsconfig, extensions = [] } = options;
    const configFile =
      tsconfig === 'auto' ? findUp(directory, ['tsconfig.json']) : tsconfig?.configFile;
    try {
      lookups.add(path.resolve(directory), request.replace(/(?!^)[?#].*/, ''), {
        tsconfigs: configFile === undefined ? [] : lookups.withReferences(path.resolve(configFile)),
        suffixes: extensions.map((extension) => extension.replace(/(\.d)?\.\w+$/, '')),
      });
    } catch {
      // A tsconfig that cannot be read. The resolver will say so, if it cannot read it either.
      recorder.escaped('a native addon');
    }
  };
}
