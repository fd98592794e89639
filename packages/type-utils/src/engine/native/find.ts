import { findInstalled, type InstalledPackage } from '../installed-package';
import { rememberedBriefly } from '../remembered';
import { passesSelfTest } from './self-test';

/** The releases that the tests run on. Any other has to prove itself, which takes a moment. */
const KNOWN_VERSION = /^7\.1\.\d+$/;

const installedIn = rememberedBriefly((directory: string) =>
  ['typescript', '@typescript/native']
    .map((name) => findInstalled(name, directory))
    .filter((each) => each !== undefined)
    .filter(({ major, minor }) => major > 7 || (major === 7 && minor >= 1)),
);

const verdicts = new Map<string, boolean>();

/** TypeScript 7.1 or later that we can talk to, as seen from a directory or else from the current one. */
export function findNative(from: string): InstalledPackage | undefined {
  return installedIn(from).find(isUsable) ?? installedIn(process.cwd()).find(isUsable);
}

/** Why `findNative` finds nothing, and what to do about it. */
export function whyNoNative(from: string, classic = 'the classic engine'): string {
  const unusable = installedIn(from)[0] ?? installedIn(process.cwd())[0];
  return unusable
    ? `${complaintAbout(unusable)} Update Veritype, install TypeScript 7.1, or use ${classic}.`
    : `The native engine needs TypeScript 7.1 or later, and none is installed. Run \`npm i -D @typescript/native@npm:typescript@7\`, or use ${classic}.`;
}

function isUsable(installed: InstalledPackage): boolean {
  let verdict = verdicts.get(installed.directory);
  if (verdict === undefined) {
    verdict = KNOWN_VERSION.test(installed.version) || passesSelfTest(installed);
    verdicts.set(installed.directory, verdict);
    if (!verdict) {
      process.emitWarning(
        `${complaintAbout(installed)} Update Veritype, or install TypeScript 7.1. Until then, types come from another compiler.`,
      );
    }
  }
  return verdict;
}

function complaintAbout({ version }: InstalledPackage): string {
  return `The native engine cannot talk to TypeScript ${version}.`;
}
