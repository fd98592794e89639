import {
  isCompilerDeath,
  isScript,
  type Project,
  type ProjectConfig,
  type ProjectQuestion,
  type Workspace,
} from '@veritype/type-utils/internal';

import { describeError } from '../command-error';
import type { EngineWatch } from '../lint/engine-watch';
import type { Fingerprint, Needs } from './entry';
import { digestGraph } from './graph-digests';
import { GraphReader } from './graph-reader';
import { digestOf } from './probes';
import type { Graph, TypeGraphs } from './type-graphs';

interface ProjectDigests {
  readonly key: string;
  readonly graph: Graph;
  byFile?: (fileName: string) => string | undefined;
}

interface Answer {
  readonly projects?: readonly string[];
  readonly coarse: string;
  readonly fine?: () => string | undefined;
}

/** Digests of what the engine would answer now, which cost far less than the answers. */
export class Fingerprints {
  readonly #engine: EngineWatch;
  readonly #graphs: TypeGraphs;
  readonly #reader: GraphReader;
  readonly #configs = new WeakMap<ProjectConfig, { options: string; files: string }>();
  readonly #references = new WeakMap<ProjectConfig, { all: ProjectConfig[]; options: string }>();
  readonly #projects = new WeakMap<Project, ProjectDigests>();

  constructor(engine: EngineWatch, graphs: TypeGraphs) {
    this.#engine = engine;
    this.#graphs = graphs;
    this.#reader = new GraphReader(graphs);
  }

  /**
   * Undefined if the engine cannot say. Linting the file then reports why.
   *
   * @param known An earlier fingerprint, which is returned if no program has changed since.
   */
  of({ questions, seesProgram }: Needs, known?: Fingerprint): Fingerprint | undefined {
    try {
      const answers = questions.map((question) => this.#answer(question));
      this.noteConfigs();
      const coarse = digestOf(answers.map((answer) => answer.coarse).join());
      if (coarse === known?.coarse) return known;
      const fine = answers.map(
        (answer) => (seesProgram ? undefined : answer.fine?.()) ?? answer.coarse,
      );
      const projects = answers.flatMap((answer) => answer.projects ?? []);
      return { projects, coarse, fine: digestOf(fine.join()) };
    } catch (error) {
      if (isCompilerDeath(describeError(error))) this.#engine.service.close();
      if (process.env.VERITYPE_DEBUG !== undefined) console.error(error);
      return undefined;
    } finally {
      this.#engine.end();
    }
  }

  /** Records what the tsconfigs that were read so far depend on. */
  noteConfigs(): void {
    for (const tsconfig of this.#engine.newConfigs.splice(0)) this.#reader.noteConfig(tsconfig);
  }

  graphOf(workspace: Workspace, project: Project): Graph {
    return this.#digestsOf(workspace, project).graph;
  }

  #answer({ need, engine, fileName, preferred }: ProjectQuestion): Answer {
    const workspace = this.#engine.service.workspaceFor(fileName, engine);
    if (need === 'nearest-options') {
      const config = workspace.configOf(fileName, preferred);
      return { coarse: config ? this.#withReferences(workspace, config).options : '' };
    }
    const { importersTried } = this.#engine.begin(fileName);
    const project = workspace.projectOf(fileName, preferred);
    const { options } = this.#withReferences(workspace, project.config);
    // An edit in one of these can give a file that no tsconfig lists another project.
    const rivals = [...importersTried]
      .flatMap((tsconfig) => workspace.projectsFrom(tsconfig).slice(0, 1))
      .map((rival) => this.#digestsOf(workspace, rival).key);
    if (need === 'options') return { projects: rivals, coarse: options };
    const digests = this.#digestsOf(workspace, project);
    if (!isScript(fileName) && !digests.graph.nodes.some((node) => node.fileName === fileName)) {
      throw new Error(`${fileName} is in no import graph, so its findings cannot be kept.`);
    }
    const fine = (): string | undefined => {
      digests.byFile ??= digestGraph(digests.graph.nodes, project.config.fileNames);
      const digest = digests.byFile(fileName);
      return digest === undefined ? undefined : options + digest;
    };
    return { projects: [digests.key, ...rivals], coarse: options + digests.graph.id, fine };
  }

  /** A referenced project's files are read with that project's options. */
  #withReferences(
    workspace: Workspace,
    config: ProjectConfig,
  ): { all: ProjectConfig[]; options: string } {
    let references = this.#references.get(config);
    if (!references) {
      const projects = config.path === undefined ? [] : workspace.projectsFrom(config.path);
      const all = projects.slice(1).map((project) => project.config);
      const digests = [config, ...all].map((each) => this.#digestsOfConfig(each).options);
      references = { all, options: digestOf([workspace.compiler.version, ...digests].join()) };
      this.#references.set(config, references);
    }
    return references;
  }

  #digestsOfConfig(config: ProjectConfig): { options: string; files: string } {
    let digests = this.#configs.get(config);
    if (!digests) {
      const options = digestOf(JSON.stringify([config.path, config.options]));
      this.#configs.set(
        config,
        (digests = { options, files: digestOf(config.fileNames.join('\0')) }),
      );
    }
    return digests;
  }

  #digestsOf(workspace: Workspace, project: Project): ProjectDigests {
    let digests = this.#projects.get(project);
    if (!digests) {
      const { options, files } = this.#digestsOfConfig(project.config);
      const key = `${workspace.compiler.engine} ${project.config.path ?? options + files}`;
      const graph = this.#currentGraph(workspace, project, this.#graphs.graphs.get(key));
      this.#graphs.graphs.set(key, graph);
      this.#projects.set(project, (digests = { key, graph }));
    }
    return digests;
  }

  #currentGraph(workspace: Workspace, project: Project, stored: Graph | undefined): Graph {
    const { all, options } = this.#withReferences(workspace, project.config);
    const config = options + this.#digestsOfConfig(project.config).files;
    const referenced = digestOf(all.map((each) => this.#digestsOfConfig(each).files).join());
    if (stored?.config === config && (stored.referencedFiles ?? referenced) === referenced) {
      return stored;
    }
    const nodes = this.#engine.service.observed(() => {
      const program = workspace.open(project, new Map());
      return this.#reader.read(program, workspace.compiler.engine, project.config, all);
    });
    return {
      nodes,
      config,
      referencedFiles: nodes.some(({ hasUnresolved }) => hasUnresolved) ? referenced : undefined,
      id: digestOf(nodes.map(({ id }) => id).join()),
    };
  }
}
