// Lists of values, which are given in braces or come from a file.

import { quote } from '../../diagnostics.ts';
import type { Point } from '../../geometry/point.ts';
import { readDef } from '../../text/tex/definitions.ts';
import { TexError } from '../../text/tex/error.ts';
import { expansionOf, type Macro, plainMacro } from '../../text/tex/macros.ts';
import { braced, SPACE, type Token } from '../../text/tex/tokens.ts';
import { asNumber, asPoint, type Value } from './metafont/values.ts';
import type { Mfpic } from './state.ts';

type Kind = 'pairs' | 'numbers';

const LINE_END: Token = '\\end of line';

/** The arguments of `\using`. */
export function readDataPattern({ document: { input } }: Mfpic): Macro {
  const definition = ['\\using', ...input.argument(), LINE_END, ...braced(input.argument())];
  return input.reading(definition, () => readDef(input))[1];
}

export async function readList(mfpic: Mfpic, kind: Kind): Promise<Value[]> {
  if (!mfpic.document.input.accept('\\datafile')) return mfpic.read.list();
  return (await readData(mfpic, kind))[0] ?? [];
}

export const readNumbers = async (mfpic: Mfpic): Promise<number[]> =>
  (await readList(mfpic, 'numbers')).map(asNumber);

/** At least one. */
export async function readPoints(mfpic: Mfpic): Promise<Point[]> {
  const points = (await readList(mfpic, 'pairs')).map(asPoint);
  if (points.length === 0) throw new TexError('it has no points');
  return points;
}

/** Reads a file's name, and gives its sets of data. One empty line ends a set, and two end them all. */
export async function readData(mfpic: Mfpic, kind: Kind): Promise<Value[][]> {
  const name = mfpic.read.source();
  const file = await mfpic.document.findFile(name);
  if (!file) throw new TexError(`cannot find the file ${quote(name)}`);
  const { dataComment } = mfpic.settings;
  const lines = file.text
    .split('\n')
    .map((line) => line.trim().replace(/\s+/g, SPACE))
    .filter((line) => !line.startsWith(dataComment));
  const [data = ''] = lines.join('\n').trim().split('\n\n\n', 1);
  return data.split('\n\n').map((set) =>
    set.split('\n').flatMap((line, index) => {
      const [numbers = ''] = line.split(dataComment, 1);
      return mfpic.read.list(sourceOfLine(numbers.trim(), index + 1, kind, mfpic));
    }),
  );
}

function sourceOfLine(line: string, sequence: number, kind: Kind, mfpic: Mfpic): string {
  const { dataPattern } = mfpic.settings;
  const { input } = mfpic.document;
  if (!dataPattern) {
    const [x = '', y = ''] = line.split(SPACE);
    return kind === 'numbers' ? x : `(${x},${y})`;
  }
  input.macros.set('\\sequence', plainMacro(Array.from(String(sequence))));
  const tokens = input.reading([...Array.from(line), SPACE, LINE_END], () =>
    expansionOf(dataPattern, input, (count) => mfpic.pay(count)),
  );
  return mfpic.read.sourceOf(tokens);
}
