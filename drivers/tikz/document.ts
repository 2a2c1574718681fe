import { layersOf } from '../../src/scene/layers.ts';
import { pageBounds } from '../../src/scene/page.ts';
import type { Mark, Page, Scene } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { ColorNames } from '../tex/colors.ts';
import { markComments, texComments } from '../tex/comments.ts';
import { standaloneDocument } from '../tex/document.ts';
import { inCentimetres } from '../tex/paths.ts';
import { linkPictures, PDFLATEX_ROUTE } from '../tex/pictures.ts';
import { inBp } from '../tex/units.ts';
import { wrapPieces } from '../wrap.ts';
import { type Command, commandsFor, DEFAULT_ANCHOR, type Job } from './commands.ts';
import { Geometry } from './geometry.ts';
import type { TikzSettings } from './options.ts';
import { type Defaults, defaultsFor, Paints } from './paint.ts';
import { patternDeclaration } from './patterns.ts';
import { plainTexPrelude } from './plain-tex.ts';
import { sizing } from './sizing.ts';
import { StyleSheet } from './styles.ts';

const INDENT = '  ';
const indented = (lines: readonly string[]): string[] => lines.map((line) => INDENT + line);

export async function writeTikz(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<string> {
  const [page] = scene.pages;
  const { marks } = page;
  const colors = new ColorNames();
  const defaults = defaultsFor(marks);
  const job: Job = {
    page,
    geometry: new Geometry(inCentimetres(scene)),
    paints: new Paints(colors, defaults),
    pictures: await linkPictures(marks, PDFLATEX_ROUTE, settings, context),
    settings,
    context,
  };

  const layers = layersOf(marks).map((layer) => ({
    ...layer,
    commands: commandsFor(layer.marks, job),
  }));
  const commands = layers.flatMap((layer) => layer.commands);
  const styles = new StyleSheet();
  for (const { facets } of commands) styles.count(facets);

  let step = 0;
  const body = layers.flatMap(({ depth, commands: own }) => {
    const lines = own.flatMap((command) => writeCommand(command, styles, job));
    if (depth === undefined || !settings.overlays) return lines;
    return [`\\only<${++step}->{% depth ${depth}`, ...indented(lines), '}'];
  });

  const patterns = new Set(
    marks.flatMap((mark) => (mark.kind === 'path' && mark.pattern ? [mark.pattern.name] : [])),
  );
  const preamble = preambleFor(commands, patterns.size > 0);
  const picture = [
    '\\begin{tikzpicture}[',
    indented([...pictureOptions(marks, defaults), ...styles.definitions()]).join(',\n'),
    ']',
    ...indented(colors.definitions()),
    ...indented(sizing(page, settings)),
    `${INDENT}\\useasboundingbox ${job.geometry.rectangle(pageBounds(page))};`,
    ...indented(body),
    '\\end{tikzpicture}%\n',
  ].join('\n');
  const figure = [
    ...texComments(scene.comments),
    ...[...patterns].flatMap(patternDeclaration),
    ...(settings.standalone ? [] : plainTexPrelude(picture, settings)),
    picture,
  ].join('\n');

  if (settings.standalone) {
    return settings.overlays
      ? slides(page, preamble, figure)
      : standaloneDocument(page, preamble, figure);
  }
  return `% Needs ${preamble.join(' and ')}${settings.overlays ? ', in a beamer frame' : ''}.\n${figure}`;
}

function writeCommand(
  { mark, name, facets, pieces }: Command,
  styles: StyleSheet,
  { geometry, settings }: Job,
): string[] {
  const command = `${wrapPieces([name + styles.brackets(facets), ...pieces], INDENT.repeat(2))};`;
  const comments = markComments(mark, settings.verbose);
  if (!mark.clip) return [...comments, command];
  const clip = `\\clip ${geometry.rectangle(mark.clip)};`;
  return [...comments, '\\scope', ...indented([clip, command]), '\\endscope'];
}

function preambleFor(commands: readonly Command[], hasPatterns: boolean): string[] {
  const libraries = [
    ...(commands.some(({ hasTips }) => hasTips) ? ['arrows.meta'] : []),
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

function slides({ width, height }: Page, preamble: readonly string[], figure: string): string {
  return [
    '\\documentclass{beamer}',
    `\\geometry{papersize={${inBp(width + 2 * SLIDE_MARGIN)},${inBp(height + 2 * SLIDE_MARGIN)}}}`,
    `\\setbeamersize{text margin left=${inBp(SLIDE_MARGIN)}, text margin right=0pt}`,
    '\\setbeamertemplate{navigation symbols}{}',
    ...preamble,
    '\\begin{document}',
    '\\begin{frame}[plain]',
    `${figure}\\end{frame}`,
    '\\end{document}\n',
  ].join('\n');
}
