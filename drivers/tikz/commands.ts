import { boxCenter } from '../../src/geometry/box.ts';
import type { Image } from '../../src/images/image.ts';
import type { ImageMark, Mark, Page, PathMark, TextMark } from '../../src/scene/scene.ts';
import type { DriverContext } from '../driver.ts';
import { formatNumber } from '../numbers.ts';
import { includeGraphics } from '../tex/pictures.ts';
import { texText } from '../tex/text.ts';
import { points } from '../tex/units.ts';
import { tippedPath } from './arrows.ts';
import type { Geometry } from './geometry.ts';
import type { TikzSettings } from './options.ts';
import type { Paints } from './paint.ts';
import { isCutOnPurpose } from './sizing.ts';
import type { Facet } from './styles.ts';

/** One TikZ command, whose options are not yet spelled. */
export interface Command {
  readonly mark: Mark;
  readonly name: string;
  readonly facets: readonly Facet[];
  readonly pieces: readonly string[];
  readonly hasTips?: boolean;
}

export interface Job {
  readonly page: Page;
  readonly geometry: Geometry;
  readonly paints: Paints;
  readonly pictures: ReadonlyMap<Image, string>;
  readonly settings: TikzSettings;
  readonly context: DriverContext;
}

export const DEFAULT_ANCHOR = 'anchor=base west';
const ANCHORS = { left: '', center: 'anchor=base', right: 'anchor=base east' } as const;

export function commandsFor(marks: readonly Mark[], job: Job): Command[] {
  const commands: Command[] = [];
  for (const mark of marks) {
    const previous = commands.at(-1);
    const isHead = mark.kind === 'path' && mark.role === 'arrowhead';
    if (isHead && previous?.hasTips && previous.mark.source === mark.source) continue;
    commands.push(commandFor(mark, job));
  }
  return commands;
}

function commandFor(mark: Mark, job: Job): Command {
  switch (mark.kind) {
    case 'path':
      return pathCommand(mark, job);
    case 'text':
      return textCommand(mark, job);
    case 'image':
      return imageCommand(mark, job);
  }
}

function pathCommand(mark: PathMark, { geometry, paints }: Job): Command {
  const name = paints.command(mark);
  const facets = paints.facets(mark);
  const tipped = tippedPath(mark, geometry);
  if (!tipped) return { mark, name, facets, pieces: geometry.outline(mark) };
  return { mark, name, facets: [...facets, tipped.facet], pieces: tipped.pieces, hasTips: true };
}

function textCommand(mark: TextMark, { page, geometry, paints, settings, context }: Job): Command {
  const { font, body } = texText(mark, settings, context);
  const fontName = mark.font.replace(/^latex-|-Roman$/, '').toLowerCase();
  const facets = [
    { name: `${fontName} ${points(mark.size)}pt`, options: font && `font=${font}` },
    { options: paints.colorName(mark.color) },
    { options: ANCHORS[mark.align] },
    { options: mark.angle === 0 ? '' : `rotate=${formatNumber(mark.angle)}` },
    overlayFacet(mark, page),
  ];
  return {
    mark,
    name: '\\node',
    facets,
    pieces: [`at ${geometry.point(mark.position)}`, `{${body}}`],
  };
}

function imageCommand(mark: ImageMark, { page, geometry, pictures }: Job): Command {
  const pieces = [
    `at ${geometry.point(boxCenter(mark.box))}`,
    `{${includeGraphics(mark, pictures.get(mark.image) ?? '')}}`,
  ];
  const facets = [{ options: 'anchor=center, transform shape' }, overlayFacet(mark, page)];
  return { mark, name: '\\node', facets, pieces };
}

function overlayFacet(mark: TextMark | ImageMark, page: Page): Facet {
  return { options: isCutOnPurpose(mark, page) ? 'overlay' : '' };
}
