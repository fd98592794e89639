import type { ProjectQuestion } from '@veritype/type-utils/internal';

import type { Findings } from '../lint/results';
import type { ConfigDescription } from './config-description';

/** What a file's findings needed from the engine. */
export interface Needs {
  readonly questions: readonly ProjectQuestion[];
  /** Whether a rule looked at files of the program that this one may not import. */
  readonly seesProgram: boolean;
}

/** Stands for all that the engine's answers about a file depend on. */
export interface Fingerprint {
  /** The projects whose graphs it was computed from. */
  readonly projects: readonly string[];
  /** Changes with any file of those projects. */
  readonly coarse: string;
  /** Changes only with those that the file can see. */
  readonly fine: string;
}

/** What has changed since an entry was last known to hold. Each doubt has a cheap test. */
export interface Doubts {
  /** The test: its fingerprint is still the same. */
  readonly types?: true;
  /** The test: the config, loaded again, is the same, and so are the findings of other plugins. */
  readonly config?: true;
  /** The test: the rules of these plugins, run again, find the same. */
  readonly plugins?: readonly string[];
}

/** The findings in one file, with what they were computed from. */
export interface Entry extends Needs {
  /** Of the file's text. */
  readonly digest: string;
  readonly config: ConfigDescription;
  readonly fingerprint: Fingerprint;
  readonly findings: Findings;
  readonly engine: string | undefined;
  readonly doubts?: Doubts;
}
