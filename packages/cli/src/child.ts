// The entry of the processes that the command starts: its workers, and the one that watches.
import { run } from './index';

process.on('disconnect', () => process.exit());
void run(process.argv.slice(2)).then((exitCode) => process.exit(exitCode));
