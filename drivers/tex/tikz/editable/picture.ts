import { windsOnce } from '../../../../src/geometry/areas.ts';
import { boxEncloses, Extent, growBox } from '../../../../src/geometry/box.ts';
import { flattenAll, flattenedSize } from '../../../../src/geometry/flatten.ts';
import { groupBy } from '../../../../src/geometry/list.ts';
import { UNMETERED } from '../../../../src/geometry/meter.ts';
import { markBounds, pageBounds } from '../../../../src/scene/bounds.ts';
import type { Page, PathMark, Scene } from '../../../../src/scene/scene.ts';
import { recognize, withoutStructure } from '../../../../src/structure/recognize.ts';
import {
  type Element,
  elementsIn,
  type Node,
  type Scope,
  type Vertex,
} from '../../../../src/structure/structure.ts';
import type { DriverContext } from '../../../driver.ts';
import { ByteWriter, writeLines } from '../../../shared/byte-writer.ts';
import { documentClass, texComments } from '../../shared/document.ts';
import { linkPictures, PDFLATEX_ROUTE } from '../../shared/pictures.ts';
import { nodeText } from '../node-text.ts';
import { INDENT, indented, tikzFile, writeSlides } from '../document.ts';
import { gridOf } from '../grid.ts';
import type { TikzSettings } from '../options.ts';
import { patternDeclaration } from '../patterns.ts';
import { StyleSheet } from '../styles.ts';
import { linesOf, stylesIn } from './body.ts';
import { Entries } from './entries.ts';
import type { Kit } from './kit.ts';
import { Typesetter } from './labels/blocks.ts';
import { Fonts } from './labels/fonts.ts';
import { RowSetter } from './labels/rows.ts';
import { Measures } from './measures.ts';
import { namesFor } from './names.ts';
import { shapeOf } from './nodes/drafts.ts';
import { kindOf } from './nodes/styles.ts';
import { Palette } from './paint/colors.ts';
import { Paints } from './paint/looks.ts';
import { ArrowTips, canTip } from './paint/tips.ts';
import { Parts } from './parts.ts';

/** In bp. A page that differs by more from the box around its ink is meant to. */
const MEANT_MARGIN = 2;
/** Whether a longer outline crosses itself takes too long to find out. */
const MOST_POINTS_TO_CHECK = 400;
/** In characters. */
const LONGEST_OPTIONS_IN_LINE = 70;

interface Layer {
  readonly depth: number | undefined;
  readonly members: Scope['members'];
}

/** TikZ as a person would write it, for which shapes and labels may move a little. */
export async function writeEditable(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const paths = page.marks.filter((mark) => mark.kind === 'path');
  const parts = new Parts(scene);
  context.budget.spend('editing', parts.all.length);
  const layers = layersFor(parts, settings, context);
  const elements = layers.flatMap(({ members }) => elementsIn(members));

  const palette = new Palette();
  const fonts = new Fonts(parts.texts, settings);
  const rows = new RowSetter(parts, fonts, palette, (mark) => nodeText(mark, settings, context));
  const names = namesFor(elements, stemFor);
  const kit: Kit = {
    parts,
    measures: new Measures(gridOf(scene)),
    paints: new Paints(paths, palette),
    tips: new ArrowTips(paths.filter((mark) => !mark.clip && canTip(mark))),
    typesetter: new Typesetter(fonts, palette, rows),
    nameOf: (element) => names.get(element) ?? '',
  };
  const pictures = await linkPictures(page.marks, PDFLATEX_ROUTE, settings, context);
  const entries = new Entries(elements, kit, pictures, settings.verbose ?? false);
  const written = layers.map(({ depth, members }) => ({ depth, entries: entries.for(members) }));
  const styles = new StyleSheet(written.flatMap((layer) => stylesIn(layer.entries)));
  const body = new ByteWriter();
  writeSlides(body, written, (layer, indent) => {
    for (const line of linesOf(layer.entries, styles, indent)) body.text(line).text('\n');
  });

  const general = [
    kit.measures.grid.options,
    kit.paints.pictureOption,
    paths.some(needsEvenOdd) ? 'even odd rule' : '',
  ];
  const options = [
    general.filter(Boolean).join(', '),
    fonts.pictureOption,
    ...backgroundOptions(page, palette),
    ...kit.tips.definitions(),
    ...styles.definitions(),
  ];
  const figure = writeLines([
    ...texComments(scene.comments),
    ...[...kit.paints.declaredPatterns].flatMap(patternDeclaration),
    opening(options.filter(Boolean)),
    ...indented([...palette.definitions(), ...margin(page, kit.measures, settings)]),
    body,
    '\\end{tikzpicture}',
  ]);
  return tikzFile(page, librariesFor(page, elements, kit), figure, settings, growingDocument);
}

/** Each slide of an overlay must be complete without the later ones. */
function layersFor(parts: Parts, { overlays }: TikzSettings, { report }: DriverContext): Layer[] {
  const byDepth = groupBy(parts.all, (part) =>
    overlays ? parts.marksOf(part)[0]?.source?.depth : undefined,
  );
  return Array.from(byDepth, ([depth, own]) => {
    const members = recognize(own);
    if (members) return { depth, members };
    report.note('too many objects overlap to find nodes among them; they are written one by one');
    return { depth, members: withoutStructure(own) };
  });
}

const stemFor = (element: Node | Vertex): string =>
  element.kind === 'vertex' ? 'p' : kindOf(element).replace(/.* /, '');

function needsEvenOdd({ fill, pattern, path, nonZero }: PathMark): boolean {
  if (!(fill ?? pattern) || nonZero || path.shape) return false;
  return flattenedSize(path) > MOST_POINTS_TO_CHECK || !windsOnce(flattenAll(path), UNMETERED);
}

function backgroundOptions({ background }: Page, palette: Palette): string[] {
  if (!background) return [];
  const style = `background rectangle/.style={fill=${palette.spell(background) || 'black'}}`;
  return [style, 'show background rectangle, tight background'];
}

function opening(options: readonly string[]): string {
  const inLine = options.join(', ');
  if (inLine.length <= LONGEST_OPTIONS_IN_LINE) {
    return `\\begin{tikzpicture}${inLine && `[${inLine}]`}`;
  }
  return ['\\begin{tikzpicture}[', ...options.map((option) => `${INDENT}${option},`), ']'].join(
    '\n',
  );
}

/** The box follows what is drawn. It is told of a border or an invisible frame, and fixed only to crop. */
function margin(page: Page, measures: Measures, { overlays }: TikzSettings): string[] {
  const ink = new Extent();
  for (const mark of page.marks) {
    if (mark.kind !== 'path' || mark.role !== 'background') ink.addBox(markBounds(mark));
  }
  const area = pageBounds(page);
  const rectangle = measures.rectangle(area);
  if (ink.box && !boxEncloses(growBox(area, MEANT_MARGIN), ink)) {
    return [`\\useasboundingbox ${rectangle};`];
  }
  const isSnug = !overlays && boxEncloses(growBox(ink, MEANT_MARGIN), area);
  return isSnug ? [] : [`\\path ${rectangle}; % The picture is at least this large.`];
}

function librariesFor(page: Page, elements: readonly Element[], { tips, paints }: Kit): string[] {
  const shapes = elements.filter((element) => element.kind === 'node').map(shapeOf);
  const needs = {
    'arrows.meta': tips.areUsed,
    backgrounds: page.background !== undefined,
    bending: tips.areOnCurves,
    patterns: paints.declaredPatterns.size > 0,
    'patterns.meta': paints.usesMetaPatterns,
    'shapes.geometric': shapes.includes('ellipse') || shapes.includes('diamond'),
  };
  return Object.entries(needs).flatMap(([library, isNeeded]) => (isNeeded ? library : []));
}

/** Its page grows with what the author adds. */
function growingDocument(
  { marks }: Page,
  preamble: readonly string[],
  figure: ByteWriter,
): ByteWriter {
  return writeLines([
    ...documentClass(marks, undefined, '[border=2pt]{standalone}'),
    ...preamble,
    '\\begin{document}',
    figure,
    '\\end{document}',
  ]);
}
