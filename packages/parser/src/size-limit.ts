import { getHeapStatistics } from 'node:v8';

import { VeritypeError } from '@veritype/type-utils';

/** Trees, tokens and scopes hold 1,100 bytes for each token of data, and 2,200 for the densest code. */
const HEAP_BYTES_PER_TOKEN = 2500;
const MEGABYTE = 2 ** 20;

const TOKEN = /[\w$]+|\/\/.*|\/\*[^]*?(?:\*\/|$)|'[^'\n]*'|"[^"\n]*"|\S/g;

/** A process that runs out of heap aborts, and takes the findings of all other files with it. */
export function assertFitsInMemory(code: string, limit = heapLimitOfProcess()): void {
  if (code.length * HEAP_BYTES_PER_TOKEN <= limit) return;
  let needed = 0;
  while (TOKEN.test(code)) needed += HEAP_BYTES_PER_TOKEN;
  if (needed <= limit) return;
  const megabytes = String(Math.ceil(needed / MEGABYTE));
  throw new VeritypeError(
    `This file needs about ${megabytes} MB of memory to lint, and Node's heap is limited to ${String(Math.floor(limit / MEGABYTE))} MB. Ignore the file, split it, or set NODE_OPTIONS=--max-old-space-size=${megabytes}.`,
  );
}

function heapLimitOfProcess(): number {
  // A browser does not tell, and Bun has no such limit.
  const isNode = 'node' in process.versions && process.versions.bun === undefined;
  return isNode ? getHeapStatistics().heap_size_limit : Infinity;
}
