import { internalPresetTable as table } from '@veritype/eslint-plugin';
import type { Linter } from 'eslint';

import { inOurSpelling } from './core-rule-options';

const OURS_BY_CORE_RULE = new Map(Object.entries(table.replacements));

/**
 * What must follow a config for it to suit TypeScript files: our rules in place of the core ones.
 *
 * @param chosen Our rules that a config has set by name so far. A core rule's setting leaves them be.
 */
export function swapsFor(config: Linter.Config, chosen: ReadonlySet<string>): Linter.Config[] {
  const swaps: Linter.RulesRecord = {};
  for (const [id, setting] of Object.entries(config.rules ?? {})) {
    if (setting === undefined) continue;
    // What the compiler checks is turned off, and needs no rule in its place.
    const ours = table.coreRulesInTypeScript[id] === 'off' ? undefined : OURS_BY_CORE_RULE.get(id);
    if (ours !== undefined) swaps[id] = 'off';
    if (ours !== undefined && !chosen.has(ours)) swaps[ours] = inOurSpelling(id, setting);
    if (/^import(-x)?\/extensions$/.test(id) && Array.isArray(setting))
      swaps[id] = alsoForTypeScript(setting);
  }
  if (Object.keys(swaps).length === 0) return [];
  // Patterns in an inner list must all match.
  const files = config.files?.flatMap((own) =>
    table.typeScriptFiles.map((pattern) => [own, pattern].flat()),
  );
  const { basePath, ignores, name = 'config' } = config;
  return [
    {
      name: `veritype/adapted/${name}`,
      files: files ?? table.typeScriptFiles,
      ...(basePath !== undefined && { basePath }),
      ...(ignores && { ignores }),
      rules: swaps,
    },
  ];
}

/** Whatever `import/extensions` says of `.js` goes for `.ts` too. */
function alsoForTypeScript([severity, ...options]: Linter.RuleSeverityAndOptions<
  unknown[]
>): Linter.RuleEntry {
  const extended = options.map((option) =>
    typeof option === 'object' && option !== null && 'js' in option
      ? { ts: option.js, tsx: option.js, ...option }
      : option,
  );
  return [severity, ...extended];
}
