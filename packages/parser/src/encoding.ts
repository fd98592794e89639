import { VeritypeError } from '@veritype/type-utils';

/** ESLint reads every file as UTF-8, which leaves UTF-16 with a zero byte beside each letter. */
export function assertNotUtf16(code: string): void {
  const start = code.slice(0, 64);
  const zeros = start.split('\0').length - 1;
  const hasMark = start.startsWith('\uFFFD\uFFFD');
  if (zeros === 0 || !(hasMark || zeros >= Math.max(2, start.length / 3))) return;
  throw new VeritypeError(
    'This file is encoded as UTF-16, and ESLint reads only UTF-8. Save it as UTF-8.',
  );
}
