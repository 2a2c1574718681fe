#!/usr/bin/env node
import { loadCommand } from './load.ts';
import { tuneFor } from './tuning.ts';

const [, ownPath = '', ...args] = process.argv;
const { command, saveCode } = loadCommand(args, tuneFor(args));
void command.main(args, ownPath).then((status) => {
  process.exitCode = status;
  if (status === 0) saveCode();
});
