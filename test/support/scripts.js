import { drawablesIn } from '../../src/model/figure.ts';
import { BP_PER_MM } from '../../src/model/units.ts';
import { FigconvertError, read } from '../../src/index.ts';

/** What a script draws on its first page, and what is said about it. */
export async function drawnBy(script, options) {
  const { figure, diagnostics } = await read(script, options);
  const objects = drawablesIn(figure.pages.slice(0, 1));
  return { figure, objects, diagnostics, messages: diagnostics.map(({ message }) => message) };
}

export const ofKind = (objects, wanted) => objects.filter(({ kind }) => kind === wanted);

/** In mm, with y up. */
export const inMm = ({ x, y }) => [x / BP_PER_MM, -y / BP_PER_MM];
export const pointsInMm = ({ points }) => points.map(inMm);

export async function refusalOf(t, script, options) {
  return (await t.throwsAsync(read(script, options), { instanceOf: FigconvertError })).diagnostic;
}
