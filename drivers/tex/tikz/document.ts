import type { PatternName } from '../../../src/model/style.ts';
import { pageBounds } from '../../../src/scene/page/layout.ts';
import type { Mark, Page, Scene, TextMark } from '../../../src/scene/scene.ts';
import { ByteWriter, writeLines } from '../../shared/byte-writer.ts';
import type { DriverContext } from '../../driver.ts';
import { ColorNames } from '../shared/colors.ts';
import { markComments, texComments } from '../shared/comments.ts';
import { standaloneDocument } from '../shared/document.ts';
import { inCentimetres } from '../shared/paths.ts';
import { linkPictures, PDFLATEX_ROUTE } from '../shared/pictures.ts';
import { type TexText, texText } from '../shared/text.ts';
import { inBp } from '../shared/units.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { type Command, Commands, DEFAULT_ANCHOR, piecesOf } from './commands.ts';
import { Geometry } from './geometry.ts';
import type { TikzSettings } from './options.ts';
import { type Defaults, defaultsFor, Paints } from './paint.ts';
import { patternDeclaration } from './patterns.ts';
import { plainTexPrelude } from './plain-tex.ts';
import { sizing } from './sizing.ts';
import { StyleSheet } from './styles.ts';

const INDENT = '  ';
const CONTINUATION = INDENT.repeat(2);
const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

export async function writeTikz(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const { marks } = page;
  const colors = new ColorNames();
  const defaults = defaultsFor(marks);
  const geometry = new Geometry(inCentimetres(scene));
  const pictures = await linkPictures(marks, PDFLATEX_ROUTE, settings, context);
  const setText = (mark: TextMark): TexText => texText(mark, settings, context);
  const commands = new Commands(page, new Paints(colors, defaults), pictures, setText).for(marks);
  const styles = new StyleSheet(commands.map(({ style }) => style));
  const body = writeBody(commands, styles, geometry, settings);

  const patterns = new Set<PatternName>();
  for (const mark of marks)
    if (mark.kind === 'path' && mark.pattern) patterns.add(mark.pattern.name);
  const preamble = preambleFor(commands, patterns.size > 0);
  const picture = writeLines([
    '\\begin{tikzpicture}[',
    indented([...pictureOptions(marks, defaults), ...styles.definitions()]).join(',\n'),
    ']',
    ...indented(colors.definitions()),
    ...indented(sizing(page, settings)),
    `${INDENT}\\useasboundingbox ${geometry.rectangle(pageBounds(page))};`,
    body,
    '\\end{tikzpicture}%',
  ]);
  const figure = writeLines([
    ...texComments(scene.comments),
    ...[...patterns].flatMap(patternDeclaration),
    ...(settings.standalone ? [] : plainTexPrelude(picture, settings)),
    picture,
  ]);

  if (settings.standalone)
    return (settings.overlays ? slides : standaloneDocument)(page, preamble, figure);
  const needs = `% Needs ${preamble.join(' and ')}${settings.overlays ? ', in a beamer frame' : ''}.`;
  return writeLines([needs, figure]);
}

function writeBody(
  commands: readonly Command[],
  styles: StyleSheet,
  geometry: Geometry,
  { overlays, verbose }: TikzSettings,
): ByteWriter {
  const out = new ByteWriter();
  let indent = INDENT;
  const line = (text: string): ByteWriter => out.text(indent).text(text).text('\n');
  /** That of the slide which is being written. */
  let depth: number | undefined;
  let slide = 0;
  for (const command of commands) {
    const { mark, style } = command;
    if (overlays && mark.source && mark.source.depth !== depth) {
      if (slide > 0) out.write`${INDENT}}\n`;
      depth = mark.source.depth;
      out.write`${INDENT}\\only<${++slide}->{% depth ${depth}\n`;
      indent = INDENT.repeat(2);
    }
    if (mark.comments ?? verbose) markComments(mark, verbose).forEach(line);
    const text = `${wrapPieces([styles.opening(style), ...piecesOf(command, geometry)], CONTINUATION)};`;
    if (!mark.clip) line(text);
    else
      [
        '\\scope',
        ...indented([`\\clip ${geometry.rectangle(mark.clip)};`, text]),
        '\\endscope',
      ].forEach(line);
  }
  return slide > 0 ? out.write`${INDENT}}\n` : out;
}

function preambleFor(commands: readonly Command[], hasPatterns: boolean): string[] {
  const libraries = [
    ...(commands.some(({ style }) => style.hasTips) ? ['arrows.meta'] : []),
    ...(hasPatterns ? ['patterns'] : []),
  ];
  return [
    '\\usepackage{tikz}',
    ...(libraries.length > 0 ? [`\\usetikzlibrary{${libraries.join(',')}}`] : []),
  ];
}

function pictureOptions(marks: readonly Mark[], { color, lineWidth }: Defaults): string[] {
  const general = [
    color === 'default' ? '' : 'black',
    lineWidth ? `line width=${lineWidth}` : '',
    'even odd rule',
  ];
  const hasNodes = marks.some(({ kind }) => kind !== 'path');
  const nodes = `every node/.style={inner sep=0pt, outer sep=0pt, ${DEFAULT_ANCHOR}}`;
  return [general.filter(Boolean).join(', '), ...(hasNodes ? [nodes] : [])];
}

/** In bp, on each side of the figure. */
const SLIDE_MARGIN = 12;

function slides(
  { width, height }: Page,
  preamble: readonly string[],
  figure: ByteWriter,
): ByteWriter {
  return writeLines([
    '\\documentclass{beamer}',
    `\\geometry{papersize={${inBp(width + 2 * SLIDE_MARGIN)},${inBp(height + 2 * SLIDE_MARGIN)}}}`,
    `\\setbeamersize{text margin left=${inBp(SLIDE_MARGIN)}, text margin right=0pt}`,
    '\\setbeamertemplate{navigation symbols}{}',
    ...preamble,
    '\\begin{document}',
    '\\begin{frame}[plain]',
    figure,
    '\\end{frame}',
    '\\end{document}',
  ]);
}
