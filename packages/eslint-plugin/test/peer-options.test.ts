import { Linter } from 'eslint';

import { rules } from '../src';
import { peerRules } from './peer';

interface Schema {
  $ref?: string;
  type?: string | string[];
  enum?: unknown[];
  oneOf?: Schema[];
  anyOf?: Schema[];
  items?: Schema | Schema[];
  properties?: Record<string, Schema>;
  required?: string[];
  minimum?: number;
}

const SCALARS: Record<string, unknown[]> = {
  boolean: [true, false],
  string: ['name'],
  null: [null],
};

/** Values that together take every branch, property and enum member of a schema. */
function samplesOf(schema: Schema, root: unknown): unknown[] {
  if (schema.$ref) {
    const steps = schema.$ref.split('/').slice(1);
    return samplesOf(
      steps.reduce((at, step) => (at as Record<string, unknown>)[step], root) as Schema,
      root,
    );
  }
  if (schema.enum) return schema.enum;
  const branches = schema.oneOf ?? schema.anyOf;
  if (branches) return branches.flatMap((branch) => samplesOf(branch, root));
  return [schema.type ?? []].flat().flatMap((type) => {
    if (type === 'array')
      return [[], ...samplesOf([schema.items ?? {}].flat()[0] ?? {}, root).map((item) => [item])];
    if (type === 'number' || type === 'integer') return [schema.minimum ?? 1];
    if (type !== 'object') return SCALARS[type] ?? [];
    const properties = Object.entries(schema.properties ?? {});
    const required = properties.filter(
      ([name]) => Array.isArray(schema.required) && schema.required.includes(name),
    );
    const least = Object.fromEntries(
      required.map(([name, each]) => [name, samplesOf(each, root).at(-1)]),
    );
    return [
      least,
      ...properties.flatMap(([name, each]) =>
        samplesOf(each, root).map((value) => ({ ...least, [name]: value })),
      ),
    ];
  });
}

/** One test for each rule, so that ESLint compiles its schema once. */
function acceptedBy({ meta }: { meta: object }) {
  const plugins = { subject: { rules: { rule: { meta, create: () => ({}) } } } };
  return (options: unknown[]) => {
    try {
      new Linter().verify('', { plugins, rules: { 'subject/rule': ['error', ...options] } });
      return true;
    } catch {
      return false;
    }
  };
}

/** Lists of options that sample each position, after a sample for each position before it. */
function optionListsOf({ meta }: { meta: { schema: unknown } }): unknown[][] {
  const root = (Array.isArray(meta.schema) ? { items: meta.schema } : meta.schema) as Schema;
  return (root.oneOf ?? root.anyOf ?? [root]).flatMap(({ items = [] }) => {
    const positions = [items].flat().map((schema) => samplesOf(schema, root));
    return positions.flatMap((samples, at) =>
      samples.map((sample) => [...positions.slice(0, at).map(([first]) => first), sample]),
    );
  });
}

const withOptions = Object.entries(peerRules).filter(
  ([, { meta }]) => JSON.stringify(meta.schema) !== '[]',
);

describe.each(withOptions)('%s', (name, theirs) => {
  it("accepts the options that typescript-eslint's rule accepts, and no unknown one", () => {
    const [theyAccept, weAccept] = [acceptedBy(theirs), acceptedBy(rules[name]!)];
    const valid = optionListsOf(theirs).filter(theyAccept);
    expect(valid.length).toBeGreaterThan(1);
    expect(valid.filter((options) => !weAccept(options))).toEqual([]);
    expect(weAccept([{ misspelt: true }])).toBe(theyAccept([{ misspelt: true }]));
  });
});
