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
  return (option: unknown) => {
    try {
      new Linter().verify('', { plugins, rules: { 'subject/rule': ['error', option] } });
      return true;
    } catch {
      return false;
    }
  };
}

const shared = Object.entries(rules).flatMap(([name, ours]) => {
  const theirs = peerRules[name];
  const given = theirs?.meta.schema ?? [];
  const root = (Array.isArray(given) ? { items: given } : given) as Schema;
  const [schema] = [root.items ?? []].flat();
  return theirs && schema ? [{ name, ours, theirs, schema, root }] : [];
});

describe.each(shared)('$name', ({ ours, theirs, schema, root }) => {
  it("accepts the options that typescript-eslint's rule accepts", () => {
    const valid = samplesOf(schema, root).filter(acceptedBy(theirs));
    const isAccepted = acceptedBy(ours);
    expect(valid.length).toBeGreaterThan(1);
    expect(valid.filter((option) => !isAccepted(option))).toEqual([]);
  });
});
