import { FigconvertError } from '../../../src/diagnostics.ts';
import { rectangle } from '../../../src/geometry/shapes.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import { ALIGNMENT_SHARE } from '../../../src/scene/glyphs.ts';
import { layersOf } from '../../../src/scene/layers.ts';
import type { Mark, Page, PathMark, Scene, TextMark } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { type ByteWriter, writeEach, writeLines } from '../../shared/byte-writer.ts';
import { GraphicsState } from '../../shared/graphics-state.ts';
import { formatNumber } from '../../shared/numbers.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import {
  documentClass,
  markComments,
  texComments,
  usePackages,
} from '../../tex/shared/document.ts';
import { joinedPieces } from '../../tex/shared/paths.ts';
import { styledText } from '../../tex/shared/text.ts';
import { pair } from '../../tex/shared/units.ts';
import { dashed, endSettings, fillStatements, penShape, withColor } from '../shared/paint.ts';
import { metricsName } from './fonts.ts';
import type { MetapostSettings } from './options.ts';

const INDENT = '  ';
/** From here on MetaPost asks whether a number is meant, unless it is told not to. */
const LARGE_NUMBER = 4000;
/** These words begin and end TeX material wherever no letter touches them. */
const TEX_DELIMITER = /(?<![a-z])((?:b|e|verbatim)te)x(?![a-z])/gi;

const PUT_TEXT = `% Sets text on its baseline, with this share of its width before the point.
def puttext(expr words, share, turn, place) =
  draw words shifted (-share * xpart lrcorner words, 0) rotated turn shifted place
enddef;`;

export async function writeMetapost(
  { pages: [page], comments }: Scene,
  settings: MetapostSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const frame = joinedPieces(rectangle(pageBounds(page)), pair);
  const figure = (marks: readonly Mark[], number: number): ByteWriter => {
    const pens = new GraphicsState();
    const statements = (mark: Mark): string[] => [
      ...markComments(mark, settings.verbose),
      ...(mark.kind === 'path' ? pathStatements(mark, pens) : []),
      ...(mark.kind === 'text' ? [textStatement(mark, settings, context)] : []),
    ];
    return writeLines([
      `beginfig(${number});`,
      writeEach(marks, (mark) => statements(mark).map((line) => INDENT + line)),
      INDENT + statement(['setbounds currentpicture to', ...frame]),
      'endfig;',
    ]);
  };

  const hasText = page.marks.some(({ kind }) => kind === 'text');
  const layers = settings.figurePerDepth ? layersOf(page.marks).map(({ marks }) => marks) : [];
  // fig2dev numbers the figures from 0, and Makefiles count on that.
  const figures = (layers.length > 0 ? layers : [page.marks]).map(figure);
  return writeLines([
    ...texComments(comments),
    ...(settings.prologues === undefined ? [] : [`prologues:=${settings.prologues};`]),
    ...(Math.max(page.width, page.height) > LARGE_NUMBER ? ['warningcheck := 0;'] : []),
    ...(hasText && !settings.withoutLatex ? await latexPreamble(page, settings, context) : []),
    ...(hasText ? [PUT_TEXT] : []),
    ...figures,
    'end',
  ]);
}

async function latexPreamble(
  { marks }: Page,
  { header, input }: MetapostSettings,
  { host }: DriverContext,
): Promise<string[]> {
  const bytes = header === undefined ? undefined : await host.readFile?.(header);
  if (header !== undefined && !bytes) throw new FigconvertError(`cannot read the header ${header}`);
  const own = [
    ...(bytes ? [new TextDecoder().decode(bytes).trimEnd()] : []),
    ...(input === undefined ? [] : [`\\input{${input}}`]),
  ].map(keptAsTex);
  // For fig2dev the user's header is the whole preamble, so it may bring its own class.
  const has = (command: string): boolean => own.some((text) => text.includes(command));
  // It may also define a \unit or \url of its own, which a package's would be in the way of.
  const packages = own.length > 0 ? [] : undefined;
  const usualStart = [...documentClass(marks, packages), ...usePackages(['graphicx'])];
  return [
    'verbatimtex',
    '%&latex',
    ...(has('\\documentclass') ? [] : usualStart),
    ...own,
    ...(has('\\begin{document}') ? [] : ['\\begin{document}']),
    'etex',
  ];
}

/** TeX reads `^^78` as the letter x, but MetaPost does not. */
const keptAsTex = (source: string): string =>
  source.replace(TEX_DELIMITER, (word, start: string) =>
    word.endsWith('x') ? `${start}^^78` : word,
  );

const statement = (pieces: readonly string[]): string => `${wrapPieces(pieces, INDENT.repeat(2))};`;

function pathStatements(mark: PathMark, pens: GraphicsState): string[] {
  const { path, pen } = mark;
  const fills = fillStatements(mark, (subpath, color) =>
    statement(['fill', ...joinedPieces(subpath, pair), ...withColor(color)]),
  );
  if (!pen) return fills;
  const changes = pens.changes({ pen: `pickup ${penShape(pen)};`, ...endSettings(pen) });
  const options = [...dashed(pen.dash), ...withColor(pen.color)];
  const strokes = path
    .subpaths()
    .map((subpath) => statement(['draw', ...joinedPieces(subpath, pair), ...options]));
  return [...fills, ...(changes.length > 0 ? [changes.join(' ')] : []), ...strokes];
}

/** MetaPost trims a label and adds a %, so without the braces a last `\ ` would become `\%`. */
function textStatement(mark: TextMark, settings: MetapostSettings, context: DriverContext): string {
  const font = `"${metricsName(mark)}"`;
  const words = settings.withoutLatex
    ? `"${mark.content}" infont ${font} scaled (${formatNumber(mark.size, 3)} / fontsize ${font})`
    : `btex {${keptAsTex(styledText(mark, settings, context))}} etex`;
  const place = `${ALIGNMENT_SHARE[mark.align]}, ${formatNumber(mark.angle)}, ${pair(mark.position)})`;
  return statement([`puttext(${words},`, place, ...withColor(mark.color)]);
}
