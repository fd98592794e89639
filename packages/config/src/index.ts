export { adapt, type AdaptOptions, type AnyConfig } from './adapt/adapt';
export { parser, plugin } from './base';
export { configs, type Presets } from './presets';
export { workspaceRules, type WorkspaceRulesOptions } from './workspace-rules/workspace-rules';
