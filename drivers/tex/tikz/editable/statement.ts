import type { Style } from '../styles.ts';

/** One TikZ command, whose styles have no names yet. */
export interface Statement {
  /** A line may break between them. A style stands for a command or a `node`, with its options. */
  readonly pieces: readonly (string | Style)[];
}

export const plainOptions = (...options: readonly string[]): Style['facets'] =>
  options.map((option) => ({ options: option }));
