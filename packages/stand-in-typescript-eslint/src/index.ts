// This is Veritype, standing in for `typescript-eslint`.
import type * as StandIns from 'veritype/stand-ins';
import {
  config,
  configs,
  extensions,
  globs,
  parser,
  plugin,
  type FlatConfig,
} from 'veritype/stand-ins';

export { config, configs, extensions, globs, parser, plugin };

type Exports = Pick<
  typeof StandIns,
  'config' | 'configs' | 'extensions' | 'globs' | 'parser' | 'plugin'
>;

const all: Exports = { config, configs, extensions, globs, parser, plugin };
export default all;

export type {
  ConfigArray,
  ConfigWithExtends,
  FlatConfig,
  InfiniteDepthConfigWithExtends,
} from 'veritype/stand-ins';
export type Config = FlatConfig.ConfigFile;
export type CompatibleConfig = typeof configs.base;
export type CompatibleConfigArray = CompatibleConfig[];
export type CompatibleParser = typeof parser;
export type CompatiblePlugin = typeof plugin;
