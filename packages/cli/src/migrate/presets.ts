import { configs } from '@veritype/config';

export interface PresetMove {
  /** An expression for the list of config objects, or for the one object. */
  readonly code: string;
  /** An expression for the preset's rules, for a config that takes only those. */
  readonly rulesCode: string;
}

/** What takes the place of one of typescript-eslint's presets, spelled in any of its ways. */
export function movePreset(spelled: string, veritype: string): PresetMove | undefined {
  const name = spelled
    .replace(/^flat\//, '')
    .replace('requiring-type-checking', 'type-checked')
    .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  if (!Object.hasOwn(configs, name)) return undefined;
  const code = `${veritype}.configs.${name}`;
  return { code, rulesCode: `Object.assign({}, ...[${code}].flat().map(({ rules }) => rules))` };
}
