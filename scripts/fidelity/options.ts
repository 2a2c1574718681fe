// The command line of `npm run fidelity`.

import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { consumers, isLanguage, type Language } from './consumers.ts';

const DEFAULT_LANGUAGES = 'eps,pdf,svg,png,tikz,pict2e,pstricks,mp';
const DEFAULT_SAMPLE = '100';
const DEFAULT_OUT = path.join(os.tmpdir(), 'fig-judge');
const OWN_CONVERTER = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

export const USAGE = `usage: npm run fidelity -- [OPTION...] [FILE|FOLDER...]

Converts drawings (by default those of Debian's xfig-libs), renders each result with the
tool that a user would use, and compares the page with fig2dev's PDF of the same drawing.

  -L, --languages LIST  default ${DEFAULT_LANGUAGES}
  --cmd COMMAND         the converter, split at spaces and run in a scratch folder
                        (default: this checkout's dist/cli.js)
  --sample N|all        how many drawings (default ${DEFAULT_SAMPLE}, or all with --only)
  --seed SEED           picks another sample (default 1)
  --only VERDICTS       the drawings that were not "same" in this verdicts.tsv; repeatable
  --min PERCENT         exit with 1 if a language agrees on fewer drawings than this
  --out FOLDER          for LANGUAGE/verdicts.tsv and a PNG of each difference
                        (default ${DEFAULT_OUT})
  --jobs N              drawings judged at once (default: one for each core)

Languages: ${Object.keys(consumers).join(' ')}`;

export interface Options {
  readonly help: boolean;
  readonly command: readonly string[];
  readonly languages: readonly Language[];
  /** Drawings, and folders of drawings. */
  readonly places: readonly string[];
  readonly earlierVerdicts: readonly string[];
  readonly sampleSize: number;
  readonly seed: string;
  readonly minPercent: number;
  readonly out: string;
  readonly jobs: number;
}

function parseLanguage(name: string): Language {
  if (!isLanguage(name)) throw new Error(`there is no recipe for the language "${name}"`);
  return name;
}

function parseCount(option: string, text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`${option} needs a count, not "${text}"`);
  return Number(text);
}

function parsePercent(option: string, text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new Error(`${option} needs a percentage, not "${text}"`);
  return Number(text);
}

export function parseOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      help: { type: 'boolean', short: 'h', default: false },
      cmd: { type: 'string' },
      languages: { type: 'string', short: 'L', default: DEFAULT_LANGUAGES },
      sample: { type: 'string' },
      seed: { type: 'string', default: '1' },
      only: { type: 'string', multiple: true, default: [] },
      min: { type: 'string', default: '0' },
      out: { type: 'string', default: DEFAULT_OUT },
      jobs: { type: 'string', default: String(os.availableParallelism()) },
    },
  });
  const sample = values.sample ?? (values.only.length > 0 ? 'all' : DEFAULT_SAMPLE);

  return {
    help: values.help,
    command: values.cmd?.trim().split(/\s+/) ?? [process.execPath, OWN_CONVERTER],
    languages: [...new Set(values.languages.split(','))].map(parseLanguage),
    places: positionals,
    earlierVerdicts: values.only,
    sampleSize: sample === 'all' ? Infinity : parseCount('--sample', sample),
    seed: values.seed,
    minPercent: parsePercent('--min', values.min),
    out: values.out,
    jobs: parseCount('--jobs', values.jobs),
  };
}
