// Runs first in each worker thread that a plugin starts, so that the cache learns what it reads.
import { recordedWhile } from './cache/recorder';
import { recorderOfThread } from './cache/tracker/threads';
import { Tracker } from './cache/tracker/tracker';

new Tracker().install();
void recordedWhile(recorderOfThread(), () => new Promise<never>(() => undefined));
