#!/usr/bin/env node
import { loadCommand, purposeOf } from './load.ts';
import { tuneFor } from './tuning.ts';

const [, ownPath = '', ...args] = process.argv;
const { command, build, saveCode } = loadCommand(purposeOf(args), tuneFor(args));
void command.main(args, { ownPath, build }).then((status) => {
  if (status === 0) saveCode();
  // The command writes synchronously, so nothing is pending. This skips Node's slow teardown.
  process.exit(status);
});
