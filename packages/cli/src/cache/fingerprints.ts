import {
  isCompilerDeath,
  type Program,
  type Project,
  type ProjectConfig,
  type ProjectQuestion,
  type Workspace,
  TypeService,
} from '@veritype/type-utils/internal';

import { describeError } from '../command-error';
import { digestGraph, type GraphDigests } from './graph-digests';
import type { Graph, LintCache, Needs } from './lint-cache';
import { digestOf } from './probes';

/** Digests of what the engine would answer now, which cost far less than the answers. */
export class Fingerprints {
  readonly #cache: LintCache;
  readonly #options = new WeakMap<ProjectConfig, string>();
  readonly #programs = new WeakMap<Project, GraphDigests>();

  constructor(cache: LintCache) {
    this.#cache = cache;
  }

  /** Undefined if the engine cannot say. Linting the file then reports why. */
  of({ questions, seesProgram }: Needs): string | undefined {
    try {
      return digestOf(questions.map((question) => this.#answer(question, seesProgram)).join());
    } catch (error) {
      if (isCompilerDeath(describeError(error))) TypeService.current.close();
      return undefined;
    }
  }

  #answer({ need, engine, fileName, preferred }: ProjectQuestion, seesProgram: boolean): string {
    const workspace = TypeService.current.workspaceFor(fileName, engine);
    if (need === 'nearest-options') {
      const config = workspace.configOf(fileName, preferred);
      return config ? this.#optionsDigest(workspace, config) : '';
    }
    const project = workspace.projectOf(fileName, preferred);
    const options = this.#optionsDigest(workspace, project.config);
    if (need === 'options') return options;
    let digests = this.#programs.get(project);
    if (!digests) {
      digests = digestGraph(this.#graphOf(workspace, project), project.config.fileNames);
      this.#programs.set(project, digests);
    }
    return options + ((seesProgram ? undefined : digests.byFile.get(fileName)) ?? digests.whole);
  }

  /** A referenced project's files are read with that project's options. */
  #optionsDigest(workspace: Workspace, config: ProjectConfig): string {
    let digest = this.#options.get(config);
    if (digest === undefined) {
      const referenced = config.references.flatMap((each) => workspace.projectsFrom(each));
      const all = [config, ...referenced.map((project) => project.config)];
      const described = all.map(({ path, options }) => [path, options]);
      digest = digestOf(JSON.stringify([workspace.compiler.version, described]));
      this.#options.set(config, digest);
    }
    return digest;
  }

  #graphOf(workspace: Workspace, project: Project): Graph {
    const { path, fileNames, options } = project.config;
    const key = `${workspace.compiler.engine} ${path ?? digestOf(JSON.stringify([fileNames, options]))}`;
    const before = this.#cache.graphOf(key);
    if (before?.every((file) => file.digest === this.#digest(file.fileName))) return before;
    const graph = TypeService.current.observed(() =>
      this.#readGraph(workspace.open(project, new Map()), before ?? []),
    );
    this.#cache.storeGraph(key, graph);
    return graph;
  }

  #readGraph(program: Program, before: Graph): Graph {
    const describe = (fileName: string): Graph[number] => ({
      fileName,
      digest: this.#digest(fileName),
      ...program.linksOf(fileName),
    });
    const unchanged = new Map(
      before
        .filter(({ fileName, digest }) => digest === this.#digest(fileName))
        .map((file) => [file.fileName, file]),
    );
    const graph = program.fileNames().map((name) => unchanged.get(name) ?? describe(name));
    // A global file can declare a module, and so change what an untouched import means.
    return globalsOf(graph) === globalsOf(before) || before.length === 0
      ? graph
      : program.fileNames().map(describe);
  }

  #digest(fileName: string): string {
    return this.#cache.noteForCompiler('content', fileName);
  }
}

function globalsOf(graph: Graph): string {
  return JSON.stringify(graph.filter(({ isGlobal }) => isGlobal));
}
