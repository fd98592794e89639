import { rules } from '@veritype/eslint-plugin';
import ts from 'typescript';

import { isRecord } from '../playground/state';

const SEVERITY = { enum: ['error', 'warn', 'off', 2, 1, 0] };

/** The JSON schema of the playground's rule config, for completion. */
export function ruleConfigSchema(): object {
  const entries = Object.entries(rules).map(([name, { meta }]): [string, object] => {
    const schema: unknown = meta.schema;
    const items = isRecord(schema) ? schema.items : schema;
    const options: unknown[] = Array.isArray(items) ? items : [];
    return [
      `@veritype/${name}`,
      {
        markdownDescription: meta.docs?.description,
        anyOf: [SEVERITY, { type: 'array', items: [SEVERITY, ...options] }],
      },
    ];
  });
  return {
    type: 'object',
    properties: { rules: { type: 'object', properties: Object.fromEntries(entries) } },
  };
}

/** The compiler's own table of its options, which its declarations leave out. */
interface OptionDeclaration {
  readonly name: string;
  readonly type: string | ReadonlyMap<string, unknown>;
  readonly element?: OptionDeclaration;
  readonly description?: { readonly message: string };
  readonly isCommandLineOnly?: boolean;
}

/** The JSON schema of a tsconfig, for completion. */
export function tsconfigSchema(): object {
  const { optionDeclarations } = ts as unknown as { optionDeclarations: OptionDeclaration[] };
  const options = optionDeclarations
    .filter(({ isCommandLineOnly }) => !isCommandLineOnly)
    .map((option): [string, object] => [option.name, schemaOfOption(option)]);
  return {
    type: 'object',
    properties: { compilerOptions: { type: 'object', properties: Object.fromEntries(options) } },
  };
}

function schemaOfOption({ type, element, description }: OptionDeclaration): object {
  const about = { description: description?.message };
  if (element) return { ...about, type: 'array', items: schemaOfOption(element) };
  return typeof type === 'string' ? { ...about, type } : { ...about, enum: [...type.keys()] };
}
