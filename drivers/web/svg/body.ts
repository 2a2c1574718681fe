import { type Box, boxHeight, boxWidth } from '../../../src/geometry/box.ts';
import type { Image } from '../../../src/images/image.ts';
import type { Layer } from '../../../src/scene/layers.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import { formatNumbers } from '../../shared/numbers.ts';
import { xmlComments } from '../shared/xml.ts';
import { Canvas, type Definitions, ID_PREFIX } from './canvas.ts';
import { writeImage } from './image.ts';
import type { Shapes } from './shape.ts';
import type { Inheritance, Style } from './style.ts';
import { labelAttributes, type Texts } from './text.ts';
import { type Container, type Member, TreeBuilder } from './tree.ts';

/**
 * How many elements a `<g>` must spare an attribute to state it for them. One with a name does so
 * whenever it costs nothing, so that a style sheet's rule for its id reaches its members.
 */
const FEWEST_SPARED = { unnamed: 2, named: 1 };

export interface Writers {
  readonly canvas: Canvas;
  readonly definitions: Definitions;
  readonly shapes: Shapes;
  readonly texts: Texts;
  /** The address of each picture. */
  readonly images: ReadonlyMap<Image, string>;
}

/** Writes the layers, and the groups and marks within them. */
export class Body {
  private readonly tree = new TreeBuilder();

  constructor(private readonly writers: Writers) {}

  /** What an element around these members should state for them. */
  sharedStyle(
    members: readonly Member[],
    around: Inheritance,
    fewestSpared = FEWEST_SPARED.unnamed,
  ): Style {
    const counts = new Map<Style, number>();
    const countStyle = (style: Style): unknown => counts.set(style, (counts.get(style) ?? 0) + 1);
    const { shapes, texts } = this.writers;
    const countMember = (member: Member): void => {
      if (member.kind === 'path') shapes.stylesOf(member).forEach(countStyle);
      else if (member.kind === 'text') texts.stylesOf(member).forEach(countStyle);
      else if (member.kind === 'container') member.members.forEach(countMember);
    };
    members.forEach(countMember);
    return around.sharedBy(counts, fewestSpared);
  }

  writeLayer({ depth, marks }: Layer, around: Inheritance): void {
    const name = depth === undefined ? 'background' : `depth ${depth}`;
    const { out } = this.writers.canvas;
    out.write`<g id="${ID_PREFIX}${name.replace(' ', '')}" inkscape:groupmode="layer" inkscape:label="${name}"`;
    this.finishGroup(this.tree.arrange(marks), around, FEWEST_SPARED.unnamed);
  }

  private writeContainer({ id, label, members }: Container, around: Inheritance): void {
    const out = this.writers.canvas.out.text('<g');
    if (id !== undefined) out.write` id="${id}"`;
    if (label !== undefined) out.text(labelAttributes(label));
    this.finishGroup(members, around, FEWEST_SPARED[id === undefined ? 'unnamed' : 'named']);
  }

  /** Goes on from within the start tag. */
  private finishGroup(members: readonly Member[], around: Inheritance, fewestSpared: number): void {
    const { out } = this.writers.canvas;
    const { attributes, inner } = around.handDown(this.sharedStyle(members, around, fewestSpared));
    out.text(attributes).text('>\n');
    members.forEach((member) => {
      if (member.kind === 'container') this.writeContainer(member, inner);
      else if (member.kind === 'comment') out.lines(xmlComments(member.lines));
      else this.writeMark(member, inner);
    });
    out.text('</g>\n');
  }

  private writeMark(mark: Mark, around: Inheritance): void {
    const { canvas, definitions, shapes, texts, images } = this.writers;
    if (mark.clip) canvas.out.write`<g clip-path="url(#${this.clipId(mark.clip)})">`;
    if (mark.kind === 'path') shapes.write(mark, around);
    else if (mark.kind === 'text') texts.write(mark, around);
    else writeImage(mark, images.get(mark.image) ?? '', canvas, definitions);
    canvas.out.text(mark.clip ? '</g>\n' : '\n');
  }

  private clipId(clip: Box): string {
    const { height } = this.writers.canvas;
    const key = formatNumbers([clip.minX, height - clip.maxY, boxWidth(clip), boxHeight(clip)]);
    return this.writers.definitions.idOf(key, 'clip', (id) => {
      const canvas = new Canvas(height);
      canvas.out.write`<clipPath id="${id}"><rect`;
      return canvas.box(clip).text('/></clipPath>');
    });
  }
}
