import { loadCommand } from './load.ts';

void loadCommand(['--out-dir'], 'long').command.serve();
