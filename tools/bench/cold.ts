import { contest } from './contest';
import { assertFinds, readOxlintReport, shareFound } from './findings';
import { type Cost, rounded } from './measure';
import { setUpOxlint } from './oxlint';
import { rslintIn } from './rslint';
import { COMPILER_ARGS, eslintArgs, LABELS } from './tools';

/** Other linters differ from typescript-eslint on purpose, but not by more than this. */
const LEAST_SHARE_OF_PEER = 0.8;

const LINTERS = [
  LABELS.peer,
  LABELS.peerNative,
  LABELS.native,
  LABELS.classic,
  LABELS.oxlint,
  LABELS.rslint,
];

export interface Agreement {
  readonly findings: number;
  /** The share of typescript-eslint's findings that the tool makes on the same line. */
  readonly shareOfPeer: number;
}

/** Whole runs that start from nothing. */
export async function coldRuns(
  directory: string,
  runs: number,
): Promise<{ costs: Record<string, Cost>; agreement: Record<string, Agreement> }> {
  const agreement: Record<string, Agreement> = {};
  const contenders = [
    { label: LABELS.peer, args: eslintArgs('peer') },
    { label: LABELS.peerNative, args: eslintArgs('peer-native') },
    { label: LABELS.native, args: eslintArgs('native') },
    { label: LABELS.classic, args: eslintArgs('classic') },
    { label: LABELS.oxlint, args: setUpOxlint(directory), read: readOxlintReport },
    rslintIn(directory),
    { label: LABELS.compiler, args: COMPILER_ARGS, highestExitCode: 2 },
    { label: LABELS.noRules, args: eslintArgs('no-rules') },
  ];
  const costs = await contest(directory, contenders, runs, (findingsOf) => {
    const peer = findingsOf(LABELS.peer);
    for (const label of LINTERS) {
      const [, findings] = findingsOf(label);
      assertFinds([label, findings], peer, LEAST_SHARE_OF_PEER);
      const shareOfPeer = rounded(shareFound(peer[1], findings), 3);
      agreement[label] = { findings: findings.places.size, shareOfPeer };
    }
    assertFinds(findingsOf(LABELS.noRules), peer, 0);
    // The two compilers infer a few types differently.
    assertFinds(findingsOf(LABELS.native), findingsOf(LABELS.classic), 0.99);
    assertFinds(findingsOf(LABELS.classic), findingsOf(LABELS.native), 0.99);
  });
  return { costs, agreement };
}
