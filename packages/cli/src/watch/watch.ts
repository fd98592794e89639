import { type Folders, Inputs } from '../cache/inputs';
import type { LintCache } from '../cache/lint-cache';
import { PROBES } from '../cache/probes';
import { describeError } from '../command-error';
import type { Job, Outcome } from '../lint/job';
import { clearScreen, printError, printNote } from '../report/terminal';
import { FolderWatcher } from './folder-watcher';
import { RESTART } from './supervisor';

const INSIDE_PACKAGE = /[\\/]node_modules[\\/]/;

/** Lints, and again after each change, until this process holds code that is out of date. */
export async function watch(job: Job, cache: LintCache): Promise<number> {
  const watcher = new FolderWatcher();
  let shown: string | undefined;
  for (;;) {
    const own = new Inputs();
    let hasFailed = false;
    try {
      const outcome = await job.lint((file) => own.note('content', file));
      const summary = summaryOf(outcome);
      const wasLinted = outcome.run.files.some((each) => !each.isCached && each.digest !== '');
      if (wasLinted || summary !== shown) {
        if (job.isForPeople) clearScreen();
        await job.report(outcome);
        printNote('Watching for changes. Press Ctrl-C to stop.');
      }
      shown = summary;
    } catch (error) {
      hasFailed = true;
      printError(describeError(error));
      printNote('Watching for changes. Press Ctrl-C to stop.');
    }
    cache.save();

    const folders = await watcher.nextChange(foldersOf([own, ...cache.inputs]), (some) =>
      hasChanged(cache, own, some),
    );
    job.catchUp(folders);
    // Node remembers that a module failed to load.
    if (cache.isOutdated || hasFailed) return RESTART;
  }
}

function summaryOf({ run, unusedSuppressions }: Outcome): string {
  return JSON.stringify([
    run.files.map(({ file, messages }) => [file, messages.length]),
    unusedSuppressions,
  ]);
}

function hasChanged(cache: LintCache, own: Inputs, folders: Folders): boolean {
  return [own, ...cache.inputs].some((inputs) => {
    const changes = inputs.changes(folders);
    // A plugin that writes a file which it also reads must not start the next run.
    const isOfPlugins = cache.recording.inputs.includes(inputs);
    return changes.some(({ answer, newAnswer }) => !isOfPlugins || answer !== newAnswer);
  });
}

function foldersOf(groups: readonly Inputs[]): Set<string> {
  const folders = new Set<string>();
  for (const { kind, subject } of groups.flatMap((inputs) => inputs.all())) {
    const folder = PROBES[kind].folder?.(subject);
    if (folder !== undefined && !INSIDE_PACKAGE.test(folder)) folders.add(folder);
  }
  return folders;
}
