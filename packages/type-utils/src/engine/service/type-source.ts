import type ts from 'typescript';

import type { HeadStart, Program, ProjectConfig } from '../compiler';
import { isScript } from '../project/default-config';
import type { Project } from '../project/project';
import type { Workspace } from '../project/workspace';
import { normalizeSource } from '../source-text';

/** One text of one file, and the tsconfigs to try before those above it. */
export interface SourceRequest {
  readonly fileName: string;
  readonly text: string;
  readonly preferred: readonly string[];
}

/** A program of TypeScript 5 or 6, as other plugins get it. */
interface SharedProgram {
  readonly program: ts.Program;
  readonly sourceFile: ts.SourceFile | undefined;
}

/** The classic compiler that serves other plugins while the native one serves our rules. */
export interface SecondCompiler {
  hasStarted(): boolean;
  workspace(): Workspace;
}

/** The way to the types of a text that is being linted. No program opens until one is asked for. */
export class TypeSource {
  readonly workspace: Workspace;
  readonly #request: SourceRequest;
  readonly #second: SecondCompiler | undefined;
  #project?: Project;
  #program?: Program;
  #shared?: SharedProgram;

  constructor(request: SourceRequest, workspace: Workspace, second: SecondCompiler | undefined) {
    this.workspace = workspace;
    this.#request = request;
    this.#second = second;
  }

  get preferred(): readonly string[] {
    return this.#request.preferred;
  }

  /** Finds the file's project, and lets the compiler start on the file while it is parsed. */
  prepare(): { config: ProjectConfig; headStart: HeadStart | undefined } {
    const { fileName, preferred } = this.#request;
    const project = (this.#project = this.workspace.projectOf(fileName, preferred));
    return { config: project.config, headStart: this.workspace.foresee(project, fileName) };
  }

  /** The program that our rules ask. */
  program(): Program {
    return (this.#program ??= this.#openIn(this.workspace, this.#project));
  }

  /** The program that other plugins ask. */
  shared(): SharedProgram {
    if (this.#shared) return this.#shared;
    const program = this.classicProgram().classic as ts.Program;
    return (this.#shared = { program, sourceFile: program.getSourceFile(this.#request.fileName) });
  }

  /** A program of TypeScript 5 or 6 that holds this very text. */
  classicProgram(): Program {
    const { fileName, text, preferred } = this.#request;
    const second = this.#second?.workspace();
    if (isScript(fileName)) return second ? this.#openIn(second) : this.program();
    this.workspace.typesWereAskedOf(fileName, preferred);
    return (second ?? this.workspace).verbatimProgramFor(fileName, text, preferred);
  }

  /** The same for the file's whole text, if this one is the script that another parser made of it. */
  ofWholeFile(text: string): TypeSource {
    const whole = new TypeSource({ ...this.#request, text }, this.workspace, this.#second);
    whole.#project = this.#project;
    return whole;
  }

  /** Whether `shared` can answer without starting a compiler. */
  hasClassicCompiler(): boolean {
    return this.#second?.hasStarted() ?? true;
  }

  /** False where another parser cut the text out of the file, or wrote it, as for a component. */
  isWholeOf(fileText: string): boolean {
    return normalizeSource(fileText) === normalizeSource(this.#request.text);
  }

  #openIn(workspace: Workspace, project?: Project): Program {
    const { fileName, text, preferred } = this.#request;
    return workspace.programFor(fileName, text, preferred, project);
  }
}
