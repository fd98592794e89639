import { VeritypeError } from '../../errors';
import { findInstalled, type InstalledPackage, isPlugAndPlay } from '../installed-package';
import { loadNative } from './load';
import { passesSelfTest } from './self-test';

/** The releases that our tests have run on. Any other has to prove itself, which takes a moment. */
export const TESTED_VERSIONS: readonly string[] = ['7.1.2'];

/** TypeScript 7 or later, under each of its usual names. */
export function findNatives(from: string): InstalledPackage[] {
  return ['typescript', '@typescript/native']
    .map((name) => findInstalled(name, from))
    .filter((each) => each !== undefined)
    .filter(({ major }) => major >= 7);
}

/** Why an installed TypeScript 7 cannot serve, and the remedy. Undefined if it can. */
export function whyUnusable(installed: InstalledPackage): string | undefined {
  const { version, major, minor } = installed;
  if (major === 7 && minor === 0) {
    return `TypeScript ${version} has no API for linters. Install TypeScript 7.1 or later.`;
  }
  // Its client cannot reach the pipes of a process there, and would leave that process running.
  if (process.versions.bun !== undefined) {
    return `TypeScript ${version} has no API under Bun. Run the linter with Node to use it.`;
  }
  if (isPlugAndPlay()) {
    return `TypeScript ${version} cannot read the packages of Yarn Plug'n'Play. Set \`nodeLinker: node-modules\` to use it.`;
  }
  try {
    loadNative(installed);
    const isUsable = TESTED_VERSIONS.includes(version) || passesSelfTest(installed);
    return isUsable ? undefined : cannotTalkTo(version);
  } catch (error) {
    if (error instanceof VeritypeError) return error.message;
    if ((error as NodeJS.ErrnoException).code !== 'ERR_REQUIRE_ESM') return cannotTalkTo(version);
    return `Node ${process.versions.node} cannot load TypeScript ${version}. Use Node 20.19, or 22.12 or later.`;
  }
}

function cannotTalkTo(version: string): string {
  return `The native engine cannot talk to TypeScript ${version}. Update Veritype, or install TypeScript ${TESTED_VERSIONS.join(' or ')}.`;
}
