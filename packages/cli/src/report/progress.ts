import { relativePath } from '../paths';
import { showStatus } from './terminal';

const BAR_WIDTH = 20;
const REDRAW_MS = 80;

/** A bar that shows how far the run is. */
export class Progress {
  readonly #total: number;
  #nextDraw = 0;

  constructor(total: number) {
    this.#total = total;
  }

  show(done: number, file: string): void {
    if (performance.now() < this.#nextDraw) return;
    this.#nextDraw = performance.now() + REDRAW_MS;
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / this.#total)).padEnd(BAR_WIDTH, '░');
    showStatus(`${bar} ${String(done)}/${String(this.#total)} ${relativePath(file)}`);
  }

  clear(): void {
    showStatus('');
  }
}
