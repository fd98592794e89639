import { unrecorded } from '../cache/recorder';
import { relativePath } from '../paths';
import { canRedraw, ERASE_LINE, printable } from './terminal';

const BAR_WIDTH = 20;
const REDRAW_MS = 80;

/** A line on the terminal that shows how far the run is. In a pipe it shows nothing. */
export class Progress {
  readonly #total: number;
  readonly #isShown = unrecorded(canRedraw);
  #nextDraw = 0;

  constructor(total: number) {
    this.#total = total;
  }

  show(done: number, file: string): void {
    if (!this.#isShown || performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / this.#total)).padEnd(BAR_WIDTH, '░');
    const name = printable(relativePath(file)).replace(/\s/g, ' ');
    const line = `${bar} ${String(done)}/${String(this.#total)} ${name}`;
    // A line that wraps cannot be erased.
    process.stderr.write(ERASE_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(ERASE_LINE);
  }
}
