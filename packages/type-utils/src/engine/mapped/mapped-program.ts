import type * as Crypto from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';

import type { CompilerDiagnostic, FileLinks, Overlay, Program } from '../compiler';
import type { CompilerView } from './compiler-view';
import type { ProjectComponents } from './project-components';

export interface MappedProject {
  readonly components: ProjectComponents;
  /** Why files that are no components of ours have no types. */
  readonly complaint: string | undefined;
  open(view: CompilerView): Program;
}

interface Shown {
  readonly view: CompilerView;
  readonly program: Program;
}

/** Opens a project's program so that it goes by the names and offsets of the files as written. */
export function openMapped(
  project: MappedProject,
  overlay: Overlay,
  changed: readonly string[],
  previous?: Shown,
): Program {
  const { components } = project;
  components.search(changed, overlay);
  let shown = show(project, components.view(overlay), changed, previous);
  // A file that no tsconfig lists can import further components.
  while (components.search(namesIn(shown), overlay)) {
    shown.program.dispose();
    shown = show(project, components.view(overlay), [], undefined);
  }
  return facadeOf(project, overlay, shown);
}

function show(
  project: MappedProject,
  view: CompilerView,
  changed: readonly string[],
  previous: Shown | undefined,
): Shown {
  if (!previous || !isDeepStrictEqual(previous.view.config.fileNames, view.config.fileNames)) {
    return { view, program: project.open(view) };
  }
  const scripts = changed.filter((fileName) => !view.files.named(fileName));
  return { view, program: previous.program.update(view.overlay, new Set(scripts)) };
}

function namesIn({ view, program }: Shown): string[] {
  return [...new Set(program.fileNames().map(view.files.nameOf))];
}

function facadeOf(project: MappedProject, overlay: Overlay, shown: Shown): Program {
  const { program, view } = shown;
  const { files } = view;
  if (project.complaint !== undefined) files.complaints.add(project.complaint);
  return {
    get checker() {
      const { checker } = program;
      checker.registry.mapped = files;
      return checker;
    },
    ...(program.classic && { classic: program.classic }),
    foresee: (fileName) => program.foresee?.(files.compilerNameOf(fileName)),
    fileNames: () => namesIn(shown).filter((name) => overlay.has(name) || !view.overlay.has(name)),
    linksOf: (fileNames) => {
      const links = [...program.linksOf(fileNames.map(files.compilerNameOf))];
      return new Map(links.map(([name, own]) => [files.nameOf(name), linksIn(view, name, own)]));
    },
    diagnostics: (fileNames) =>
      program.diagnostics(fileNames.map(files.compilerNameOf)).map((each) => placed(view, each)),
    update: (next, edited) => {
      const changed = [...overlay.keys(), ...next.keys(), ...edited];
      project.components.forget(changed);
      return openMapped(project, next, changed, shown);
    },
    dispose: () => {
      program.dispose();
    },
  };
}

function linksIn({ files, overlay }: CompilerView, name: string, links: FileLinks): FileLinks {
  const text = files.behind(name) && overlay.get(name);
  return {
    ...links,
    imports: links.imports.map(files.nameOf),
    ...(text !== undefined && { translation: digestOf(text) }),
  };
}

function placed({ files }: CompilerView, error: CompilerDiagnostic): CompilerDiagnostic {
  const file = files.behind(error.fileName ?? '');
  if (!file) return error;
  const [start] = file.offsets().toOriginal([error.start, error.start + 1]);
  return { ...error, fileName: file.fileName, start };
}

function digestOf(text: string): string {
  // eslint-disable-next-line @veritype/no-require-imports -- it is slow to load, and only the cache asks
  return (require('node:crypto') as typeof Crypto).hash('sha1', text, 'base64');
}
