import { configs } from '@veritype/config';

import { isOurs, PEER_PREFIX, peerPresetRules } from './peer';

/** The presets that are one object, and not a list of them. */
const SINGLE = new Set(['base', 'eslintRecommended', 'disableTypeChecked']);

export interface PresetMove {
  /** An expression for the list of config objects, or for the one object. */
  readonly code: string;
  /** An expression for the preset's rules, for a config that takes only those. */
  readonly rulesCode: string;
  readonly loss: string | undefined;
}

/** What takes the place of one of typescript-eslint's presets, spelled in any of its ways. */
export function movePreset(spelled: string, veritype: string, directory: string): PresetMove {
  const name = spelled
    .replace(/^flat\//, '')
    .replace('requiring-type-checking', 'type-checked')
    .replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  const peerRules = Object.entries(peerPresetRules(name, directory) ?? {});
  const lacking = peerRules
    .filter(([id, setting]) => id.startsWith(PEER_PREFIX) && [setting].flat()[0] !== 'off')
    .map(([id]) => id.slice(PEER_PREFIX.length))
    .filter((rule) => !isOurs(rule));
  const loss =
    lacking.length > 0 ? `of the preset ${name}, Veritype lacks ${lacking.join(', ')}` : undefined;

  if (Object.hasOwn(configs, name)) {
    const code = `${veritype}.configs.${name}`;
    const rulesCode = `Object.assign({}, ...[${code}].flat().map(({ rules }) => rules))`;
    return { code, rulesCode, loss };
  }

  const settings = peerRules.flatMap(([id, setting]) => {
    const rule = id.replace(PEER_PREFIX, '');
    if (lacking.includes(rule) || (rule !== id && !isOurs(rule))) return [];
    const key = id.replace(PEER_PREFIX, '@veritype/');
    return `'${key}': ${JSON.stringify(setting).replaceAll('"', "'")}`;
  });
  const rulesCode = settings.length > 0 ? `{ ${settings.join(', ')} }` : '{}';
  const types = name.includes('TypeChecked') ? ", parserOptions: { engine: 'auto' }" : '';
  const setUp =
    name === 'eslintRecommended'
      ? "files: ['**/*.{ts,tsx,mts,cts}']"
      : `plugins: { '@veritype': ${veritype}.plugin }, languageOptions: { parser: ${veritype}.parser${types} }`;
  const object = `{ ${setUp}, rules: ${rulesCode} }`;
  const isUnknown = peerRules.length === 0 && name !== 'base';
  return {
    code: SINGLE.has(name) ? object : `[${object}]`,
    rulesCode,
    loss: isUnknown ? `Veritype has no preset ${name}, so its rules are off` : loss,
  };
}
