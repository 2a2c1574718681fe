import { loadCommand } from './load.ts';

void loadCommand(['--out-dir']).command.serve();
