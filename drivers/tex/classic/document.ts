import type { Budget } from '../../../src/budget.ts';
import { type Box, boxWidth } from '../../../src/geometry/box.ts';
import { strips } from '../../../src/geometry/scanlines.ts';
import type { Color } from '../../../src/model/color.ts';
import { cuttingMeter, filledArea } from '../../../src/scene/costs.ts';
import type { PathMark, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeEach } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { grouped, markComments, texFile, usePackages } from '../shared/document.ts';
import { Insets } from '../shared/insets.ts';
import type { TexSettings } from '../shared/options.ts';
import { packageStandIns } from '../shared/package-stand-ins.ts';
import { DVIPS_ROUTE } from '../shared/pictures.ts';
import type { Command } from './dialect.ts';
import { EEPIC, EEPICEMU, EPIC } from './epic.ts';
import { type Grain, grainFor } from './grain.ts';
import { LATEX } from './latex.ts';
import { pictexDialect } from './pictex.ts';

const DIALECTS = { latex: LATEX, epic: EPIC, eepic: EEPIC, eepicemu: EEPICEMU };

/** In bp. Rules that only abut show seams on a screen. */
const OVERLAP = 0.04;
/** In bp. A narrower rule would still be printed one pixel wide. */
const NARROWEST_RULE = 0.02;

export async function writePicture(
  language: keyof typeof DIALECTS | 'pictex',
  scene: Scene,
  settings: TexSettings & { plotSymbol?: string },
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const { budget } = context;
  const dialect = language === 'pictex' ? pictexDialect(settings.plotSymbol) : DIALECTS[language];
  const insets = await Insets.of(page.marks, DVIPS_ROUTE, settings, context);
  const grain = grainFor(page.marks, dialect, context);

  // Each coat of paint is a group, so that its colour and its pen end with it.
  const coat = (color: Color, commands: readonly Command[]): string[] => {
    const pens = new GraphicsState();
    const lines = commands.flatMap(({ setup, text }) => [...pens.changes({ setup }), text]);
    const opening = `{${insets.colors.selection(color)}%`;
    return [opening, ...lines.map((line) => line + dialect.lineEnd), '}%'];
  };
  const paint = (mark: PathMark): string[] => {
    const { fill, pen, path } = mark;
    const whole = dialect.shape?.(mark, budget);
    if (whole) return coat(pen?.color ?? fill ?? 'default', whole);
    const rule = (box: Box): Command => ({ text: dialect.rule(box) });
    const filling = fill ? coat(fill, rulesOf(mark, grain, budget).map(rule)) : [];
    if (!pen) return filling;
    const nib = grain.nib(pen.width);
    const strokes = path.subpaths().flatMap((subpath) => dialect.stroke(subpath, nib));
    return [...filling, ...coat(pen.color, strokes)];
  };

  const body = writeEach(page.marks, (mark) => {
    const comments = markComments(mark, settings.verbose);
    if (mark.kind === 'path') return [...comments, ...paint(mark)];
    const { position, box } = insets.inset(mark);
    return [...comments, dialect.put(position, box) + dialect.lineEnd];
  });
  const packages = insets.packages();
  const standIns = settings.standalone ? [] : packageStandIns(packages);
  const figure = grouped([...standIns, ...insets.colors.setup(), ...dialect.frame(page, body)]);
  return texFile(scene, usePackages([...dialect.packages, ...packages]), figure, settings);
}

function rulesOf(mark: PathMark, { step }: Grain, budget: Budget): Box[] {
  return strips(filledArea(mark, budget), step, cuttingMeter(mark, budget))
    .filter((box) => boxWidth(box) >= NARROWEST_RULE)
    .map((box) => ({ ...box, minY: box.minY - OVERLAP, maxY: box.maxY + OVERLAP }));
}
