import { createRequire } from 'node:module';
import path from 'node:path';

import type { RuleDeclaration } from '../../packages/eslint-plugin/src/catalog';
import type { Patch } from './patch';

export interface LazyRules {
  /** The bundles of rules, as further entry points. */
  readonly entries: readonly { in: string; out: string }[];
  readonly patch: Patch;
}

/**
 * Splits the plugin so that a preset loads only its own rules. The rules that are in the same
 * presets share a bundle, and the catalog keeps what each declares, to derive the presets from.
 */
export function lazyRules(directory: string): LazyRules {
  const source = path.join(directory, 'src');
  const { declarations } = createRequire(__filename)(path.join(source, 'catalog.ts')) as {
    declarations: readonly RuleDeclaration[];
  };
  const bundles = [...new Set(declarations.map(bundleOf))];
  const patch: Patch = {
    name: 'lazy-rules',
    neededIn: ['eslint-plugin'],
    setup(builder, applied) {
      builder.onResolve({ filter: /^rules\// }, ({ path: name }) => ({
        path: name,
        namespace: 'rules',
      }));
      builder.onLoad({ filter: /./, namespace: 'rules' }, ({ path: name }) => ({
        contents: bundleSource(declarations.filter((rule) => bundleOf(rule) === name)),
        resolveDir: source,
      }));
      builder.onResolve({ filter: /^\.\/catalog$/ }, () => ({
        path: 'catalog',
        namespace: 'catalog',
      }));
      builder.onLoad({ filter: /./, namespace: 'catalog' }, () => {
        applied();
        return { contents: catalogSource(declarations) };
      });
      builder.onResolve({ filter: /./, namespace: 'catalog' }, ({ path: bundle }) => ({
        path: bundle,
        external: true,
      }));
    },
  };
  return { entries: bundles.map((name) => ({ in: name, out: name })), patch };
}

function bundleOf({ name, preset, requiresTypeChecking }: RuleDeclaration): string {
  if (preset === undefined) return `rules/${name}`;
  return `rules/${preset}${requiresTypeChecking ? '-typed' : ''}`;
}

function bundleSource(rules: readonly RuleDeclaration[]): string {
  return rules
    .map(({ name }) => `export { default as '${name}' } from './rules/${name}/rule';`)
    .join('\n');
}

function catalogSource(declarations: readonly RuleDeclaration[]): string {
  const loaders = declarations.map(
    (rule) => `'${rule.name}': () => require('./${bundleOf(rule)}.js'),`,
  );
  // After its first use a rule is a plain property, which a user's code may also replace.
  return `
    export const declarations = ${JSON.stringify(declarations)};
    // Made this way it is a hash table, in which V8 redefines a property in constant time.
    export const rules = Object.setPrototypeOf(Object.create(null), Object.prototype);
    const keep = (name, value) => {
      Reflect.defineProperty(rules, name, { value, writable: true });
      return value;
    };
    for (const [name, load] of Object.entries({ ${loaders.join('\n')} })) {
      Object.defineProperty(rules, name, {
        enumerable: true,
        configurable: true,
        get: () => keep(name, load()[name]),
        set: (rule) => keep(name, rule),
      });
    }`;
}
