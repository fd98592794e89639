import type { ClassicModule } from '../classic/driver';
import type { InstalledPackage } from '../installed-package';
import type { Span } from './offset-map';

/** A component as a script that a compiler can read. */
export interface Translation {
  readonly text: string;
  readonly language: 'js' | 'jsx' | 'ts' | 'tsx';
  /** Called only for a file whose places matter, which most imported ones' do not. */
  readonly spans: () => readonly Span[];
}

export interface Translator {
  translate(fileName: string, text: string): Translation;
  /** The declaration files that translations rely on, each with its text if it is not on disk. */
  readonly helpers: ReadonlyMap<string, string | undefined>;
}

export interface TranslatorSetting {
  readonly tool: InstalledPackage;
  /** The framework's own package. */
  readonly runtime: InstalledPackage;
  readonly tsconfig: string | undefined;
  /** The project's folder. */
  readonly directory: string;
  /** For a tool that parses scripts with TypeScript 5 or 6. */
  readonly classic: () => ClassicModule;
}

/** The adapter of one framework's tool. */
export interface Framework {
  readonly extension: string;
  /** The package that a project with such components has. */
  readonly runtime: string;
  /** The ways to its tool, best first. Each package in a chain is a dependency of the one before. */
  readonly tools: readonly (readonly string[])[];
  /** What to install to get the tool. */
  readonly remedy: string;
  /** A global that its plain scripts use, and the names of such scripts. */
  readonly scripts?: { readonly fileName: RegExp; readonly global: string };
  load(setting: TranslatorSetting): Translator;
}
