import { statSync } from 'node:fs';

/** V8 refuses code that was cached under other flags, so each tuning has entries of its own. */
export type Tuning = 'short' | 'long';

/** From this size on, a drawing takes longer to convert than node:v8 takes to load many times over. */
const LARGE_INPUT_BYTES = 50_000;
/** V8 complains of flags that it does not know, so each has the last Node that is known to have it. */
const FLAGS = [
  // A run of seconds never wins back what deep inlining and peeled loops take to compile.
  { flag: '--max-inlined-bytecode-size-cumulative=200', lastNode: 24 },
  { flag: '--no-turbo-loop-peeling', lastNode: 24 },
  // Nor what it takes to optimise code that is only warm.
  { flag: '--interrupt-budget=150000', lastNode: 20 },
  // Until the output is written, a full collection finds little to free.
  { flag: '--heap-growing-percent=400', lastNode: 24 },
  // A figure is many small objects that all survive, and a small young generation copies them again and again.
  { flag: '--semi-space-growth-factor=16', lastNode: 24 },
];

/** Sets V8 up for a batch or a large drawing, which then takes about a fifth less time. */
export function tuneFor(args: readonly string[]): Tuning {
  const isLong = args.some((arg) => arg.startsWith('--out-dir') || isLargeFile(arg));
  if (!isLong) return 'short';
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const { flag, lastNode } of FLAGS) {
    if (parseInt(process.versions.node) <= lastNode) setFlagsFromString(flag);
  }
  return 'long';
}

function isLargeFile(path: string): boolean {
  try {
    return (statSync(path, { throwIfNoEntry: false })?.size ?? 0) > LARGE_INPUT_BYTES;
  } catch {
    return false;
  }
}
