import type { PatternName } from '../../../src/model/style.ts';
import { pageBounds } from '../../../src/scene/bounds.ts';
import { layersOf } from '../../../src/scene/layers.ts';
import type { Mark, Scene } from '../../../src/scene/scene.ts';
import type { DriverContext } from '../../driver.ts';
import { ByteWriter, writeLines } from '../../shared/byte-writer.ts';
import { ColorNames } from '../shared/colors.ts';
import { texComments } from '../shared/document.ts';
import { linkPictures, PDFLATEX_ROUTE } from '../shared/pictures.ts';
import { type Command, Commands } from './commands.ts';
import { INDENT, indented, tikzFile, writeSlides } from './document.ts';
import { Geometry } from './geometry.ts';
import { type Grid, gridOf } from './grid.ts';
import type { TikzSettings } from './options.ts';
import { type Defaults, defaultsFor, Paints } from './paint.ts';
import { patternDeclaration } from './patterns.ts';
import { plainTexPrelude } from './plain-tex.ts';
import { ScopeWriter } from './scopes.ts';
import { sizing } from './sizing.ts';
import { type Style, StyleSheet } from './styles.ts';

/** The exact picture, with one command for each mark. */
export async function writePlain(
  scene: Scene,
  settings: TikzSettings,
  context: DriverContext,
): Promise<ByteWriter> {
  const [page] = scene.pages;
  const { marks } = page;
  const colors = new ColorNames();
  const defaults = defaultsFor(marks);
  const grid = gridOf(scene);
  const geometry = new Geometry(grid);
  const pictures = await linkPictures(marks, PDFLATEX_ROUTE, settings, context);
  const paints = new Paints(colors, defaults);
  const chooser = new Commands(page, paints, pictures, settings, context);
  // Without slides, a scope may span several depths.
  const layers = (settings.overlays ? layersOf(marks) : [{ depth: undefined, marks }]).map(
    ({ depth, marks: own }) => ({ depth, commands: chooser.for(own) }),
  );
  const used: Style[] = [];
  for (const { commands } of layers) commands.forEach(({ style }) => used.push(style));
  const styles = new StyleSheet(used);

  const body = new ByteWriter();
  const piecesOf = (command: Command): string[] => [
    styles.opening(command.style),
    ...chooser.piecesOf(command, geometry),
  ];
  const scopes = new ScopeWriter(body, piecesOf, geometry, settings.verbose);
  writeSlides(body, layers, ({ commands }, indent) => {
    scopes.write(commands, indent);
  });

  const size = sizing(page, settings);
  const picture = writeLines([
    '\\begin{tikzpicture}[',
    indented([generalOptions(grid, defaults), ...size.styles, ...styles.definitions()]).join(',\n'),
    ']',
    ...indented(colors.definitions()),
    ...indented(size.commands),
    `${INDENT}\\useasboundingbox ${geometry.rectangle(pageBounds(page))};`,
    body,
    '\\end{tikzpicture}%',
  ]);
  const patterns = patternsAmong(marks);
  const figure = writeLines([
    ...texComments(scene.comments),
    ...patterns.flatMap(patternDeclaration),
    ...(settings.standalone ? [] : plainTexPrelude(picture, settings)),
    picture,
  ]);
  const libraries = [
    ...(styles.hasTips ? ['arrows.meta'] : []),
    ...(patterns.length > 0 ? ['patterns'] : []),
  ];
  return tikzFile(page, libraries, figure, settings);
}

function generalOptions(grid: Grid, { color, lineWidth }: Defaults): string {
  const options = [
    grid.options,
    color === 'default' ? '' : 'black',
    lineWidth ? `line width=${lineWidth}` : '',
    'even odd rule',
  ];
  return options.filter(Boolean).join(', ');
}

function patternsAmong(marks: readonly Mark[]): PatternName[] {
  const names = new Set<PatternName>();
  marks.forEach((mark) => mark.kind === 'path' && mark.pattern && names.add(mark.pattern.name));
  return [...names];
}
