import fs from 'node:fs';
import path from 'node:path';

import { CommandError, describeError } from '../command-error';
import { relativePath } from '../paths';

const RULE_NAME = /^[a-z][a-z\d]*(-[a-z\d]+)*$/;

/** The one name among a command's arguments. It becomes a file name and a string in code. */
export function ruleNameIn([name, ...others]: readonly string[]): string {
  if (name === undefined || others.length > 0) {
    throw new CommandError('Give the rule one name, as in `create-rule no-date-equality`.');
  }
  if (name === 'index') {
    throw new CommandError('`index` is the file that lists rules. Choose another name.');
  }
  if (!RULE_NAME.test(name)) {
    throw new CommandError(
      `\`${name}\` cannot name a rule. Use lowercase words joined by hyphens, as in \`no-date-equality\`.`,
    );
  }
  return name;
}

/**
 * Writes all of the files or none, and replaces nothing.
 *
 * @returns A line for each file.
 */
export function writeNewFiles(folder: string, files: Readonly<Record<string, string>>): string[] {
  const written: string[] = [];
  try {
    fs.mkdirSync(folder, { recursive: true });
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(folder, name);
      if (fs.lstatSync(file, { throwIfNoEntry: false })) {
        throw new CommandError(`${relativePath(file)} exists already. Choose another name.`);
      }
      fs.writeFileSync(file, text, { flag: 'wx' });
      written.push(file);
    }
  } catch (error) {
    for (const file of written) fs.rmSync(file);
    if (error instanceof CommandError) throw error;
    throw new CommandError(
      `Cannot write in ${relativePath(folder)}: ${describeError(error)}. It must be a folder that you may write in.`,
    );
  }
  return written.map((file) => `Wrote ${relativePath(file)}.`);
}
