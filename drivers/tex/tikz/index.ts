import type { PatternName } from '../../../src/model/style.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import { layersOf } from '../../../src/scene/layers.ts';
import type { Mark, Page, Scene } from '../../../src/scene/scene.ts';
import { defineDriver, type DriverContext } from '../../driver.ts';
import { ByteWriter, writeLines } from '../../shared/byte-writer.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { TEX_SUPPORT } from '../shared/capabilities.ts';
import { ColorNames } from '../shared/colors.ts';
import { markComments, standaloneDocument, texComments } from '../shared/document.ts';
import { texSceneSettings } from '../shared/options.ts';
import { linkPictures, PDFLATEX_ROUTE } from '../shared/pictures.ts';
import { inBp, inCentimetres } from '../shared/units.ts';
import { type Command, Commands, DEFAULT_ANCHOR, piecesOf } from './commands.ts';
import { Geometry } from './geometry.ts';
import { tikzOptions, type TikzSettings } from './options.ts';
import { type Defaults, defaultsFor, Paints } from './paint.ts';
import { patternDeclaration } from './patterns.ts';
import { plainTexPrelude } from './plain-tex.ts';
import { sizing } from './sizing.ts';
import { type Style, StyleSheet } from './styles.ts';

export const tikz = defineDriver({
  names: ['tikz'],
  description: 'TikZ picture for LaTeX, made to be edited',
  suffixes: ['.tex', '.tikz', '.pgf'],
  capabilities: TEX_SUPPORT,
  options: tikzOptions,
  adjust: texSceneSettings,
  write: writeTikz,
});

const INDENT = '  ';
const CONTINUATION = INDENT.repeat(2);
const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

async function writeTikz(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  if (settings.editable) {
    return (await import('./editable/picture.ts')).writeEditable(scene, settings, context);
  }
  const [page] = scene.pages;
  const { marks } = page;
  const colors = new ColorNames();
  const defaults = defaultsFor(marks);
  const geometry = new Geometry(inCentimetres(scene));
  const pictures = await linkPictures(marks, PDFLATEX_ROUTE, settings, context);
  const chooser = new Commands(page, new Paints(colors, defaults), pictures, settings, context);
  const layers = layersOf(marks).map(({ depth, marks: own }) => ({
    depth,
    commands: chooser.for(own),
  }));
  const used: Style[] = [];
  for (const { commands } of layers) commands.forEach(({ style }) => used.push(style));
  const styles = new StyleSheet(used);
  const body = writeCommands(layers, styles, geometry, settings);

  const patterns = new Set<PatternName>();
  marks.forEach((mark) => mark.kind === 'path' && mark.pattern && patterns.add(mark.pattern.name));
  const preamble = preambleFor(styles.hasTips, patterns.size > 0);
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

  const document = settings.overlays ? slides : standaloneDocument;
  if (settings.standalone) return document(page, preamble, figure);
  const needs = `% Needs ${preamble.join(' and ')}${settings.overlays ? ', in a beamer frame' : ''}.`;
  return writeLines([needs, figure]);
}

function writeCommands(
  layers: readonly { depth: number | undefined; commands: readonly Command[] }[],
  styles: StyleSheet,
  geometry: Geometry,
  { overlays, verbose }: TikzSettings,
): ByteWriter {
  const body = new ByteWriter();
  let slide = 0;
  for (const { depth, commands } of layers) {
    const isSlide = overlays && depth !== undefined;
    const indent = isSlide ? INDENT.repeat(2) : INDENT;
    if (isSlide) body.write`${INDENT}\\only<${++slide}->{% depth ${depth}\n`;
    const writeLine = (line: string): void => void body.text(indent).text(line).text('\n');
    commands.forEach((command) => {
      const { mark, style } = command;
      if (mark.comments ?? verbose) {
        markComments(mark, verbose).forEach(writeLine);
      }
      const pieces = [styles.opening(style), ...piecesOf(command, geometry)];
      const text = `${wrapPieces(pieces, CONTINUATION)};`;
      if (mark.clip) clipped(text, geometry.rectangle(mark.clip)).forEach(writeLine);
      else writeLine(text);
    });
    if (isSlide) body.write`${INDENT}}\n`;
  }
  return body;
}

function clipped(command: string, rectangle: string): string[] {
  return ['\\scope', ...indented([`\\clip ${rectangle};`, command]), '\\endscope'];
}

function preambleFor(hasTips: boolean, hasPatterns: boolean): string[] {
  const libraries = [...(hasTips ? ['arrows.meta'] : []), ...(hasPatterns ? ['patterns'] : [])];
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
