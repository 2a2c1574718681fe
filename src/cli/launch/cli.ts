#!/usr/bin/env node
import { loadCommand } from './load.ts';

const [, ownPath = '', ...args] = process.argv;
const { command, saveCode } = loadCommand(args);
void command.main(args, ownPath).then((status) => {
  process.exitCode = status;
  if (status === 0) saveCode();
});
