// What the parser, the command and the tester need from the engine. It can change in any release.

export { loadClassic } from './engine/classic/load';
export type {
  CompilerDiagnostic,
  FileLinks,
  HeadStart,
  Program,
  ProjectConfig,
} from './engine/compiler';
export { findInstalled, requireFrom } from './engine/installed-package';
export { isComponent } from './engine/mapped/frameworks';
export { once } from './engine/memoize';
export { isCompilerDeath } from './engine/native/compiler-death';
export { assertNotTooNested } from './engine/nesting-limit';
export { isUndefinedWhenAbsent } from './engine/oxlint';
export type { ParserHandoff } from './engine/parser-handoff';
export { toCompilerPath } from './engine/paths';
export { isScript, isSource } from './engine/project/default-config';
export type { Project } from './engine/project/project';
export { folderOfProject } from './engine/project/project-folder';
export { rootDirectoryOf } from './engine/project/root-directory';
export type { Workspace } from './engine/project/workspace';
export {
  type EngineOptions,
  engineOverride,
  isExternalCodeAllowed,
  requestedEngine,
} from './engine/service/choose-engine';
export type { EngineObserver, ProjectQuestion } from './engine/service/observer';
export { TypeService } from './engine/service/type-service';
export type { TypeSource } from './engine/service/type-source';
export { settingsFrom } from './engine/settings';
export { normalizeSource } from './engine/source-text';
