import fs from 'node:fs';
import path from 'node:path';

import { explainType, explainValue, getTypes, type ValueExplanation } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import { isSource } from '@veritype/type-utils/internal';
import { type ESLint, Linter } from 'eslint';

import { CommandError, describeError } from '../command-error';
import { componentParsersIn, parserNameOf } from '../lint/component-parsers';
import { typedConfigWithoutRules } from '../lint/presets';
import { readSourceFile } from '../lint/source-file';
import { relativePath } from '../paths';
import { codeFrame, linesOf } from '../report/code-frame';
import { type Colors, plural, printable } from '../report/terminal';

export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

type Context = TSESLint.RuleContext<string, readonly unknown[]>;

/** Nodes that have no type of their own. */
const UNTYPED =
  /^(Program|SwitchCase|CatchClause|\w+(Statement|Body|Block)|(Import|Export\w+|Variable)Declaration|(Astro|Svelte|V(?=[A-Z]))\w+)$/;

/** Undefined for what may be a rule's name. */
export function parsePlace(subject: string): Place | undefined {
  const [, file, line, column] = /^(.+):(\d+):(\d+)$/.exec(subject) ?? [];
  if (file !== undefined) return { file, line: Number(line), column: Number(column) };
  const name = subject.replace(/:\d*$/, '');
  if (name === subject && !isSource(name)) return undefined;
  throw new CommandError(`Give a line and a column too, as in \`veritype explain ${name}:12:5\`.`);
}

export function explainPlace(place: Place, colors: Colors): string {
  const file = path.resolve(place.file);
  if (!fs.existsSync(file)) throw new CommandError(`There is no file \`${place.file}\`.`);
  if (!isSource(file)) throw new CommandError(`${place.file} is not TypeScript or JavaScript.`);
  const [directory, parser] = [path.dirname(file), parserNameOf(file)];
  if (parser !== undefined && !componentParsersIn(directory).has(path.extname(file))) {
    throw new CommandError(
      `${place.file} needs a parser that is not installed. Run \`npm i -D ${parser}\`.`,
    );
  }
  const source = readSourceFile(file);
  if (typeof source === 'string') throw new CommandError(`${place.file}: ${source}`);
  assertInside(place, linesOf(source.text));

  let explanation = '';
  const create = (context: Context): TSESLint.RuleListener => ({
    'Program:exit': () => (explanation = describe(context, place, colors)),
  });
  const probe: Linter.Config = {
    files: ['**/*.*'],
    plugins: { explain: { rules: { type: { create } } } as unknown as ESLint.Plugin },
    rules: { 'explain/type': 'error' },
    linterOptions: { noInlineConfig: true },
  };
  let messages: Linter.LintMessage[];
  try {
    const linter = new Linter({ cwd: directory });
    messages = linter.verify(source.text, [...typedConfigWithoutRules(directory), probe], file);
  } catch (error) {
    throw new CommandError(describeError(error).replace(/\nOccurred while linting[^]*/, ''));
  }
  const fatal = messages.find((message) => message.fatal);
  if (fatal)
    throw new CommandError(
      `${[place.file, fatal.line].filter(Boolean).join(':')}: ${fatal.message}`,
    );
  return explanation;
}

function assertInside({ file, line, column }: Place, lines: readonly string[]): void {
  const text = lines[line - 1];
  if (text === undefined) {
    const count = lines.at(-1) === '' ? lines.length - 1 : lines.length;
    throw new CommandError(`${file} has ${plural(count, 'line')}, counted from 1.`);
  }
  if (column < 1 || column > text.length) {
    const length = plural(text.length, 'column');
    throw new CommandError(`Line ${String(line)} of ${file} has ${length}, counted from 1.`);
  }
}

function describe(context: Context, { file, line, column }: Place, colors: Colors): string {
  const { sourceCode } = context;
  const node = nodeAt(sourceCode, sourceCode.getIndexFromLoc({ line, column: column - 1 }));
  const heading = [relativePath(file), line, column].join(':');
  if (!node || UNTYPED.test(node.type)) {
    throw new CommandError(`Nothing at ${heading} has a type. Point at a name or an expression.`);
  }
  const types = getTypes(context);
  const { message, from } = explainType(types, node);
  const value = explainValue(types, node);
  const { start, end } = node.loc;
  const span = {
    line: start.line,
    column: start.column + 1,
    endLine: end.line,
    endColumn: end.column + 1,
  };
  const origin = from && [relativePath(from.fileName), from.line, from.column].join(':');
  return [
    colors.bold(printable(heading)),
    ...codeFrame(sourceCode.lines, span, colors, colors.cyan),
    `  ${printable(message)}`,
    ...(origin === undefined ? [] : [colors.dim(`  See ${printable(origin)}.`)]),
    ...(value ? sentencesOn(value).map((sentence) => `  ${printable(sentence)}`) : []),
    '',
  ].join('\n');
}

function nodeAt(sourceCode: Context['sourceCode'], offset: number): TSESTree.Node | null {
  // Vue's parser keeps the template beside the tree.
  const { templateBody } = sourceCode.ast as { templateBody?: TSESTree.Node };
  return innermostIn(templateBody, offset) ?? sourceCode.getNodeByRangeIndex(offset);
}

/** It goes by the fields, because ESLint does not know the children of a template's nodes. */
function innermostIn(value: unknown, offset: number): TSESTree.Node | undefined {
  const { range: [start = 0, end = 0] = [] } = Object(value) as Partial<TSESTree.Node>;
  if (offset < start || end <= offset) return undefined;
  const children = Object.entries(value as object).flatMap(([field, child]: [string, unknown]) =>
    ['comments', 'parent', 'tokens'].includes(field) ? [] : child,
  );
  const inner = children.map((child) => innermostIn(child, offset));
  return inner.find((node) => node !== undefined) ?? (value as TSESTree.Node);
}

function sentencesOn({ alternatives, doubt, rulings }: ValueExplanation): string[] {
  const hidden = alternatives.filter(({ isHidden }) => isHidden).map(({ text }) => `\`${text}\``);
  return [
    ...(doubt !== undefined && hidden.length > 0
      ? [`At run time it can also be ${hidden.join(' or ')}: ${doubt}.`]
      : []),
    ...rulings.map(({ headline, basis, grounds, note }) =>
      [`${headline} (${basis}): ${grounds}.`, note ?? []].flat().join(' '),
    ),
  ];
}
