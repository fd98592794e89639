import { CommandError } from '../command-error';
import { listRules, rulePage } from '../explain/rule-page';
import { explainPlace, parsePlace } from '../explain/type-at';
import { HELP_FLAG, helpText, parseFlags } from '../flags';
import { colorsFor } from '../report/terminal';
import { allowExternalCode, ENGINE_FLAG, EXTERNAL_CODE_FLAG, selectEngine } from './lint-flags';

const USAGE = `Usage:
  veritype explain                 List the rules
  veritype explain RULE            Print a rule's page
  veritype explain FILE:LINE:COL   Say what the type and the value there can be, and why`;

const FLAGS = {
  engine: ENGINE_FLAG,
  'run-external-code': EXTERNAL_CODE_FLAG,
  help: HELP_FLAG,
} as const;

export function explainCommand(args: readonly string[]): number {
  const { flags, positionals } = parseFlags(args, FLAGS);
  const [subject, ...others] = positionals;
  if (others.length > 0) {
    throw new CommandError('`veritype explain` takes one rule, or one FILE:LINE:COL.');
  }
  selectEngine(flags.engine);
  allowExternalCode(flags['run-external-code']);
  process.stdout.write(flags.help ? helpText(USAGE, FLAGS) : explain(subject));
  return 0;
}

function explain(subject: string | undefined): string {
  const colors = colorsFor(process.stdout);
  if (subject === undefined) return listRules(colors);
  const place = parsePlace(subject);
  return place ? explainPlace(place, colors) : rulePage(subject, colors);
}
