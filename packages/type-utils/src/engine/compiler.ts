import type ts from 'typescript';

import type { EngineName } from './driver';
import type { Checker } from './model/checker';
import type { DiskListener } from './service/observer';

/** The texts to use in place of what is on disk, by file name. */
export type Overlay = ReadonlyMap<string, string>;

export interface ProjectConfig {
  /** The tsconfig, or undefined for a default project. */
  readonly path: string | undefined;
  readonly fileNames: readonly string[];
  readonly options: Readonly<Record<string, unknown>>;
  readonly references: readonly string[];
  readonly errors: readonly CompilerDiagnostic[];
  /** The tsconfig's JSON, with the file lists that it inherits. */
  readonly raw?: Readonly<Record<string, unknown>>;
  /** Whether its files are to be read as scripts, whatever their extension. */
  readonly isVerbatim?: boolean;
}

export interface CompilerDiagnostic {
  readonly code: number;
  readonly message: string;
  readonly fileName: string | undefined;
  readonly start: number;
  readonly isSyntactic?: boolean;
}

/** How a file is tied to the others of its program. */
export interface FileLinks {
  readonly imports: readonly string[];
  /** What it imports, requires, augments or references, as written. A referenced path is relative. */
  readonly specifiers: readonly string[];
  /** Whether some import or `require` leads to no file and no declared module. */
  readonly hasUnresolved: boolean;
  /** Whether it can change types in files that do not import it: a script, or an augmentation. */
  readonly isGlobal: boolean;
  /** ES module or CommonJS, which can come from a package.json. */
  readonly format: number | undefined;
  /** For a component, a digest of the script that the compiler sees. */
  readonly translation?: string;
}

/** Called between the steps of other work, it keeps the compiler busy meanwhile. */
export type HeadStart = () => void;

/** A project's files as they were at one moment. */
export interface Program {
  readonly checker: Checker;
  /** For the parser, and through it for other plugins. */
  readonly classic?: ts.Program;
  /** Lets a compiler with a process of its own start on a file that is about to be linted. */
  foresee?(fileName: string): HeadStart | undefined;
  fileNames(): readonly string[];
  /** By file name. Asking about many files at once saves round trips. */
  linksOf(fileNames: readonly string[]): Map<string, FileLinks>;
  /** The errors in some files. */
  diagnostics(fileNames: readonly string[]): CompilerDiagnostic[];
  /** The same project under another overlay, if on disk only the text of `edited` has changed. */
  update(overlay: Overlay, edited: ReadonlySet<string>): Program;
  dispose(): void;
}

/** One installation of TypeScript. */
export interface Compiler {
  readonly engine: EngineName;
  readonly version: string;
  readConfig(path: string, onRead?: DiskListener): ProjectConfig;
  /** Lets a compiler with a process of its own start on a program that is about to be opened. */
  foresee?(config: ProjectConfig): void;
  /** @param onRead Hears of each read for this program and its updates, successful or not. */
  openProgram(config: ProjectConfig, overlay: Overlay, onRead?: DiskListener): Program;
  /** Finds out whether the compiler's process still answers. */
  probe?(): void;
  /** False once the compiler's process is known to have ended. */
  isAlive(): boolean;
  close(): void;
}
