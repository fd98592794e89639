// What the parser, the command and the tester need from the engine. It can change in any release.

export { loadClassic } from './engine/classic/load';
export type {
  CompilerDiagnostic,
  FileLinks,
  HeadStart,
  Program,
  ProjectConfig,
} from './engine/compiler';
export type { EngineName } from './engine/driver';
export { getTypes, type TypedContext } from './engine/get-types';
export { findInstalled, requireFrom } from './engine/installed-package';
export { isCompilerDeath } from './engine/native/compiler-death';
export { findNative, whyNoNative } from './engine/native/find';
export { assertNotTooNested } from './engine/nesting-limit';
export {
  closeWorkspaces,
  type EngineOptions,
  engineOverride,
  preferredEngine,
  requestedEngine,
  workspaceFor,
} from './engine/project/choose-engine';
export { isScript } from './engine/project/default-config';
export {
  type DiskAccess,
  observed,
  observeEngine,
  type ProjectQuestion,
} from './engine/project/observer';
export type { Project } from './engine/project/project';
export { rootDirectoryOf } from './engine/project/root-directory';
export type { Workspace } from './engine/project/workspace';
export { normalizeSource, toCompilerPath } from './engine/source-text';
export type { Types } from './engine/types';
export { VeritypeError } from './errors';
export { explainType, type SourcePlace } from './explain/explain-type';
export { abbreviate } from './syntax/abbreviate';
export { forEachNode } from './syntax/traverse';
export { statedValuesOf } from './values/stated-values';
export { nullishness, possibleValues, truthiness } from './values/verdicts';
