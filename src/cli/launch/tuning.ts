import { statSync } from 'node:fs';

/** V8 refuses code that was cached under other flags, so each tuning has entries of its own. */
export type Tuning = 'short' | 'long';

/** From this size on, a drawing takes longer to convert than node:v8 takes to load many times over. */
const LARGE_INPUT_BYTES = 50_000;
/** V8 complains of flags that it does not know. These are known to be in every Node up to this one. */
const LAST_KNOWN_NODE = 24;
const FLAGS = [
  // A run of seconds never wins back what deep inlining takes to compile.
  '--max-inlined-bytecode-size-cumulative=100',
  // A scene is many small objects that all survive, and a small young generation copies them again and again.
  '--semi-space-growth-factor=16',
];

/** Sets V8 up for a batch or a large drawing, which then takes about a fifth less time. */
export function tuneFor(args: readonly string[]): Tuning {
  const isLong = args.some((arg) => arg.startsWith('--out-dir') || isLargeFile(arg));
  if (!isLong) return 'short';
  if (parseInt(process.versions.node) <= LAST_KNOWN_NODE) {
    const { setFlagsFromString } = process.getBuiltinModule('node:v8');
    for (const flag of FLAGS) setFlagsFromString(flag);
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
