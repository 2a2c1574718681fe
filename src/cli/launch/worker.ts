import { loadCommand } from './load.ts';
import { tuneFor } from './tuning.ts';

const { command, saveCode } = loadCommand('worker', tuneFor(['--out-dir']));
void command.serve().then(() => {
  saveCode();
  process.exit();
});
