// The members of the namespace `FlatConfig`, which cannot be exported again as a whole.
import type { TSESLint } from '@veritype/type-utils/eslint';

export type Config = TSESLint.FlatConfig.Config;
export type ConfigArray = TSESLint.FlatConfig.ConfigArray;
export type ConfigFile = TSESLint.FlatConfig.ConfigFile;
export type ConfigPromise = TSESLint.FlatConfig.ConfigPromise;
export type EcmaVersion = TSESLint.FlatConfig.EcmaVersion;
export type GlobalsConfig = TSESLint.FlatConfig.GlobalsConfig;
export type LanguageOptions = TSESLint.FlatConfig.LanguageOptions;
export type LinterOptions = TSESLint.FlatConfig.LinterOptions;
export type Parser = TSESLint.FlatConfig.Parser;
export type ParserOptions = TSESLint.FlatConfig.ParserOptions;
export type Plugin = TSESLint.FlatConfig.Plugin;
export type PluginMeta = TSESLint.FlatConfig.PluginMeta;
export type Plugins = TSESLint.FlatConfig.Plugins;
export type Processor = TSESLint.FlatConfig.Processor;
export type RuleEntry = TSESLint.FlatConfig.RuleEntry;
export type RuleLevel = TSESLint.FlatConfig.RuleLevel;
export type RuleLevelAndOptions = TSESLint.FlatConfig.RuleLevelAndOptions;
export type Rules = TSESLint.FlatConfig.Rules;
export type Settings = TSESLint.FlatConfig.Settings;
export type Severity = TSESLint.FlatConfig.Severity;
export type SeverityString = TSESLint.FlatConfig.SeverityString;
export type SharedConfigs = TSESLint.FlatConfig.SharedConfigs;
export type SourceType = TSESLint.FlatConfig.SourceType;
