import type { Rule } from '@veritype/eslint-plugin';

import { typeSpecifiersSchema } from '../../packages/eslint-plugin/src/option-schemas';

/** The part of JSON Schema that the rules use. */
interface Schema {
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly oneOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema | readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
}

export interface Option {
  /** As in `checksVoidReturn.arguments`, or `Option 1` for a position that takes no object. */
  readonly name: string;
  readonly depth: number;
  readonly type: string;
  readonly fallback: unknown;
  readonly description: string | undefined;
}

const TYPE_SPECIFIER = 'TypeSpecifier';
/** The page explains a longer list of values. */
const MOST_VALUES_SHOWN = 5;
/** The page shows a longer default in a form of its own. */
const LONGEST_DEFAULT = 200;

const SPECIFIER_LINK = '([type specifiers](../../../../../docs/type-specifiers.md))';

/** The heading, and the list and the presets' options that were written under it before. */
const WRITTEN_BEFORE =
  /^## Options\n\n(?:(?: *- \*\*.*\n)+\n(?:The \w+ presets give it .*\n\n)*)?/m;

/** A rule's page with its options listed. Their one source is the rule's schema and defaults. */
export function withOptionList(page: string, rule: Rule): string {
  const items = withoutRepeatedParts(optionsOf(rule)).map(itemOf);
  if (items.length === 0) return page;
  const { recommendedOptions, strictOptions } = rule.meta.docs ?? {};
  const ofPresets = Object.entries({
    recommended: recommendedOptions,
    strict: strictOptions,
  }).flatMap(([level, options]) =>
    options ? [`The ${level} presets give it ${code(options)}.`] : [],
  );
  const section = ['## Options', items.join('\n'), ...ofPresets].join('\n\n');
  // A page without the heading gets it, before the part that every page has.
  const place = WRITTEN_BEFORE.test(page) ? WRITTEN_BEFORE : /(?=^## When not to use it\n)/m;
  return page.replace(place, () => `${section}\n\n`);
}

export function optionsOf({ meta: { schema, defaultOptions = [] } }: Rule): Option[] {
  const root = inlined(Array.isArray(schema) ? { items: schema } : schema) as Schema;
  // A list of entries of any length is explained by the page's own text.
  if (!formsOf(root).every(({ items }) => Array.isArray(items))) return [];
  const options = formsOf(root).flatMap(({ items = [] }) =>
    [items].flat().flatMap((position, index) => {
      const fallback = defaultOptions[index];
      const plainForms = formsOf(position).filter(({ properties }) => !properties);
      const description = position.description ?? plainForms[0]?.description;
      const type = typeText({ oneOf: plainForms });
      const own = {
        name: `Option ${String(index + 1)}`,
        depth: 0,
        type,
        fallback: isRecord(fallback) ? undefined : fallback,
        description,
      };
      return [...(plainForms.length > 0 ? [own] : []), ...propertiesOf(position, fallback, [])];
    }),
  );
  return options.filter(({ name }, at) => options.findIndex((each) => each.name === name) === at);
}

function propertiesOf(schema: Schema, defaults: unknown, path: readonly string[]): Option[] {
  const forms = formsOf(schema)
    .flatMap((form) => (form.items && !takesSpecifiers(form) ? [form.items].flat() : [form]))
    .flatMap(formsOf);
  const keys = new Set(forms.flatMap(({ properties = {} }) => Object.keys(properties)));
  return [...keys].flatMap((key) => {
    const variants = forms.flatMap(({ properties }) => properties?.[key] ?? []);
    const property = { oneOf: variants };
    const type = typeText(property);
    // `checks: true` stands for `true` in each of its parts.
    const inherited = typeof defaults === 'boolean' && type === 'boolean' ? defaults : undefined;
    const given = isRecord(defaults) ? defaults[key] : inherited;
    const parts = propertiesOf(property, given, [...path, key]);
    const name = [...path, key].join('.');
    const description = variants.find((each) => each.description)?.description;
    const fallback = parts.length > 0 && isRecord(given) ? undefined : given;
    return [{ name, depth: path.length, type, fallback, description }, ...parts];
  });
}

/** An option whose parts read as those of an earlier one refers to that. */
function withoutRepeatedParts(options: readonly Option[]): Option[] {
  const outer = options.filter(({ depth }) => depth === 0);
  const partsOf = (owner: Option): Option[] =>
    options.filter(({ name }) => name.startsWith(`${owner.name}.`));
  const textOf = (owner: Option): string =>
    partsOf(owner)
      .map((part) => itemOf({ ...part, name: part.name.slice(owner.name.length) }))
      .join();
  return outer.flatMap((option) => {
    const first = outer.find((each) => textOf(each) === textOf(option)) ?? option;
    if (first === option || textOf(option) === '') return [option, ...partsOf(option)];
    return {
      ...option,
      description: `${option.description ?? ''} It has the keys of \`${first.name}\`.`,
    };
  });
}

function itemOf({ name, depth, type, fallback, description }: Option): string {
  const facts = [
    `\`${type}\`${type.includes(TYPE_SPECIFIER) ? ` ${SPECIFIER_LINK}` : ''}`,
    ...(fallback === undefined || code(fallback).length > LONGEST_DEFAULT
      ? []
      : [`by default ${code(fallback)}`]),
  ];
  const label = name.includes(' ') && name.startsWith('Option') ? name : `\`${name}\``;
  return `${'  '.repeat(depth)}- **${label}**: ${facts.join(', ')}. ${description ?? ''}`.trimEnd();
}

function code(value: unknown): string {
  return `\`${JSON.stringify(value, null, 1).replace(/\n */g, ' ')}\``;
}

/** The schema with each `$ref` replaced by what it names. */
function inlined(root: unknown, value: unknown = root): unknown {
  if (Array.isArray(value)) return value.map((each) => inlined(root, each));
  if (!isRecord(value) || takesSpecifiers({ items: value })) return value;
  const { $ref, ...own } = value;
  const steps = typeof $ref === 'string' ? $ref.split('/').slice(1) : undefined;
  const named = steps?.reduce((at, step) => (at as Record<string, unknown>)[step], root);
  const entries = Object.entries(own).map(([key, each]) => [key, inlined(root, each)]);
  return {
    ...(named === undefined ? {} : (inlined(root, named) as object)),
    ...(Object.fromEntries(entries) as object),
  };
}

function formsOf(schema: Schema): readonly Schema[] {
  return (schema.oneOf ?? schema.anyOf)?.flatMap(formsOf) ?? [schema];
}

function takesSpecifiers({ items }: Schema): boolean {
  return (items as unknown) === typeSpecifiersSchema.items;
}

function typeText(schema: Schema): string {
  const texts = formsOf(schema).flatMap((form) => {
    const { enum: values, type = 'unknown', items = {} } = form;
    if (values) return values.map((value) => JSON.stringify(value));
    if (takesSpecifiers(form)) return `${TYPE_SPECIFIER}[]`;
    if (type !== 'array') return type;
    const element = typeText({ oneOf: [items].flat() });
    return element.includes('|') ? `(${element})[]` : `${element}[]`;
  });
  const distinct = [...new Set(texts)];
  const others = distinct.filter((text) => !text.startsWith('"'));
  const isLong = distinct.length - others.length > MOST_VALUES_SHOWN;
  return (isLong ? ['string', ...others] : distinct).join(' | ');
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
