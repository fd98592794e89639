import type { Rule } from '@veritype/eslint-plugin';

import { isRecord } from '../../playground/state';

/** The part of JSON Schema that the rules use. */
interface Schema {
  readonly type?: string | readonly string[];
  readonly description?: string;
  readonly enum?: readonly unknown[];
  readonly oneOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema | readonly Schema[];
  readonly properties?: Readonly<Record<string, Schema>>;
}

/** A rule's options as a Markdown table, if it has any. */
export function optionTable({ meta }: Rule): string | undefined {
  const { schema, defaultOptions = [] } = meta;
  const positions = [Array.isArray(schema) ? schema : ((schema as Schema).items ?? [])].flat();
  const rows = (positions as Schema[]).flatMap((position, index) => {
    const fallback = defaultOptions[index];
    const plainForms = formsOf(position).filter(({ properties }) => !properties);
    const name = `Option ${String(index + 1)}`;
    return [
      ...(plainForms.length > 0 ? [row(name, { ...position, oneOf: plainForms }, fallback)] : []),
      ...propertyRows(position, fallback, ''),
    ];
  });
  if (rows.length === 0) return undefined;
  return ['| Option | Type | Default |', '| --- | --- | --- |', ...new Set(rows)].join('\n');
}

function propertyRows(schema: Schema, defaults: unknown, prefix: string): string[] {
  return formsOf(schema)
    .flatMap(({ properties = {} }) => Object.entries(properties))
    .flatMap(([key, property]) => {
      const fallback = isRecord(defaults) ? defaults[key] : undefined;
      const parts = propertyRows(property, fallback, `${prefix}${key}.`);
      const own = parts.length > 0 && isRecord(fallback) ? undefined : fallback;
      return [row(`**\`${prefix}${key}\`**`, property, own), ...parts];
    });
}

function row(name: string, schema: Schema, fallback: unknown): string {
  const cells = [
    [name, schema.description].filter(Boolean).join('<br/>'),
    `\`${typeText(schema)}\``,
    fallback === undefined ? '' : `\`${JSON.stringify(fallback, null, 1).replace(/\n */g, ' ')}\``,
  ];
  return `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
}

function formsOf(schema: Schema): readonly Schema[] {
  return (schema.oneOf ?? schema.anyOf)?.flatMap(formsOf) ?? [schema];
}

function typeText(schema: Schema): string {
  const texts = formsOf(schema).flatMap(({ enum: values, type = 'unknown', items = {} }) => {
    if (values) return values.map((value) => JSON.stringify(value));
    if (type !== 'array') return type;
    const element = typeText({ oneOf: [items].flat() });
    return element.includes('|') ? `(${element})[]` : `${element}[]`;
  });
  return [...new Set(texts)].join(' | ');
}
