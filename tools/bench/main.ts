import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';

import { format, resolveConfig } from 'prettier';

import { REPOSITORY } from '../build/manifest';
import { CORPUS, type CorpusName, isCorpusName } from '../corpus/packages';
import { coldRuns } from './cold';
import { editorRuns } from './editor';
import { assertMemoryIsReadable } from './process-tree';
import { cacheRuns, concurrencyRuns, oneFileRuns } from './monorepo';
import { realConfigRuns } from './real-config';
import { emptyResults, overStored, type Results, RESULTS_FILE } from './results';
import { Sandbox } from './sandbox';
import { scaling } from './scaling';
import { tablesOf, withTables } from './tables';
import { COMMAND } from './tools';
import { warmRuns } from './warm';
import { watchRuns } from './watch';

const USAGE = `Usage: npm run bench -- [rxjs|zod|effect]... [options]

Times the built packages beside typescript-eslint, oxlint and rslint. By default: every package and part.

  --runs N      runs of each tool, of which the median counts; 3 by default
  --only A,B    only these parts. On each package: cold, warm, config, watch, editor.
                On generated code: monorepo, one-file, concurrency, scaling
  --packages N  the size of the generated monorepo; 100 by default
  --write       store the results in docs/benchmark.json and docs/performance.md`;

const PACKAGE_PARTS = ['cold', 'warm', 'config', 'watch', 'editor'];
const PARTS = [...PACKAGE_PARTS, 'monorepo', 'one-file', 'concurrency', 'scaling'];
const PAGE = path.join(REPOSITORY, 'docs/performance.md');

/** The file that is edited: one of a few hundred lines, with logic in it. */
const TYPICAL_FILES: Readonly<Record<CorpusName, string>> = {
  rxjs: 'src/internal/operators/share.ts',
  zod: 'src/v4/core/parse.ts',
  effect: 'src/internal/queue.ts',
};

interface Plan {
  readonly packages: readonly CorpusName[];
  readonly parts: readonly string[];
  readonly runs: number;
  readonly monorepoSize: number;
  readonly writes: boolean;
}

function readPlan(): Plan | undefined {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      runs: { type: 'string', default: '3' },
      only: { type: 'string', default: PARTS.join() },
      packages: { type: 'string', default: '100' },
      write: { type: 'boolean', default: false },
      help: { type: 'boolean' },
    },
  });
  if (values.help) return undefined;
  const names = positionals.length > 0 ? positionals : Object.keys(CORPUS);
  const parts = values.only.split(',');
  const unknown =
    names.find((name) => !isCorpusName(name)) ?? parts.find((part) => !PARTS.includes(part));
  if (unknown !== undefined) throw new Error(`"${unknown}" is no package or part.\n\n${USAGE}`);
  const count = (flag: 'packages' | 'runs', least: number): number => {
    if (/^\d+$/.test(values[flag]) && Number(values[flag]) >= least) return Number(values[flag]);
    throw new Error(`--${flag} needs a whole number, ${String(least)} or more.`);
  };
  const [runs, monorepoSize] = [count('runs', 1), count('packages', 2)];
  return { packages: names.filter(isCorpusName), parts, runs, monorepoSize, writes: values.write };
}

async function store(fresh: Results): Promise<void> {
  const results = overStored(fresh);
  const texts = [
    [RESULTS_FILE, JSON.stringify(results)],
    [PAGE, withTables(fs.readFileSync(PAGE, 'utf8'), tablesOf(results))],
  ] as const;
  for (const [filepath, text] of texts) {
    fs.writeFileSync(
      filepath,
      await format(text, { ...(await resolveConfig(filepath)), filepath }),
    );
  }
}

async function run(plan: Plan, sandbox: Sandbox): Promise<Results> {
  const { packages, parts, runs, monorepoSize, writes } = plan;
  const results = emptyResults();
  /** Each part is stored as it ends, so that an interrupt loses only the one in hand. */
  async function part(name: string, subject: string, work: () => Promise<void>): Promise<void> {
    if (!parts.includes(name)) return;
    console.error(`${name}: ${subject}`);
    await work();
    if (writes) await store(results);
  }

  for (const name of packages) {
    if (!PACKAGE_PARTS.some((each) => parts.includes(each))) break;
    const directory = sandbox.copyOf(name);
    await part('cold', name, async () => {
      const { costs, agreement } = await coldRuns(directory, runs);
      results.packages[name] = costs;
      results.agreement[name] = agreement;
    });
    await part('warm', name, async () => {
      results.warm[name] = await warmRuns(directory, TYPICAL_FILES[name], runs);
    });
    await part('config', name, async () => {
      results.config[name] = await realConfigRuns(directory, runs);
    });
    await part('watch', name, async () => {
      results.watch[name] = await watchRuns(directory, TYPICAL_FILES[name], runs);
    });
    await part('editor', name, async () => {
      results.editor[name] = await editorRuns(directory, TYPICAL_FILES[name]);
    });
  }
  const size = `${String(monorepoSize)} packages`;
  await part('monorepo', size, async () => {
    results.monorepo[size] = await cacheRuns(sandbox.monorepo(monorepoSize), runs);
  });
  await part('one-file', size, async () => {
    results.oneFile[size] = await oneFileRuns(sandbox.monorepo(monorepoSize), runs);
  });
  for (const engine of ['native', 'classic']) {
    const subject = `${size}, ${engine} engine`;
    await part('concurrency', subject, async () => {
      results.concurrency[subject] = await concurrencyRuns(
        sandbox.monorepo(monorepoSize),
        engine,
        runs,
      );
    });
  }
  await part('scaling', 'generated projects', async () => {
    Object.assign(results.scaling, await scaling(sandbox, runs));
  });
  return results;
}

async function main(): Promise<void> {
  const plan = readPlan();
  if (!plan) {
    console.log(USAGE);
    return;
  }
  assertMemoryIsReadable();
  if (!fs.existsSync(COMMAND)) throw new Error('The packages are not built. Run `npm run build`.');
  const sandbox = new Sandbox();
  process.on('exit', () => {
    sandbox.remove();
  });
  process.on('SIGINT', () => process.exit(130));
  const tables = Object.values(tablesOf(await run(plan, sandbox))).filter(
    (each) => each.trim() !== '',
  );
  console.log(await format(tables.join('\n\n'), { parser: 'markdown' }));
}

main().catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
