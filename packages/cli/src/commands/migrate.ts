import { CommandError } from '../command-error';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { changeConfigs } from '../migrate/change-configs';
import { changePackages } from '../migrate/change-packages';
import { printable } from '../report/terminal';

const USAGE = `Usage: veritype migrate [--drop-in] [--side-by-side]

Moves a project from typescript-eslint to Veritype. With --drop-in, only what the package manager
installs changes. With neither flag, the ESLint configs, the disable comments and the bulk
suppressions below this folder are rewritten to Veritype's own names.`;

const FLAGS = {
  'drop-in': {
    help: 'Install Veritype under the names of typescript-eslint, for every dependency',
  },
  'side-by-side': { help: 'Install TypeScript 7, and keep 6 for the tools that need its API' },
  'dry-run': { help: 'Show the changes, and write nothing' },
  help: HELP_FLAG,
} as const;

export async function migrateCommand(args: readonly string[]): Promise<number> {
  const { flags, positionals } = parseFlags(args, FLAGS);
  if (flags.help) {
    process.stdout.write(helpText(USAGE, FLAGS));
    return 0;
  }
  if (positionals.length > 0) {
    throw new CommandError(
      '`veritype migrate` takes no paths: run it in the folder of the config.',
    );
  }
  const {
    'drop-in': dropIn = false,
    'side-by-side': sideBySide = false,
    'dry-run': dryRun = false,
  } = flags;
  const paragraphs =
    dropIn || sideBySide
      ? await changePackages(process.cwd(), { dropIn, sideBySide, dryRun })
      : await changeConfigs(process.cwd(), dryRun);
  const report = paragraphs.filter(({ length }) => length > 0).map((lines) => lines.join('\n'));
  process.stdout.write(printable(`${report.join('\n\n')}\n`));
  return 0;
}
