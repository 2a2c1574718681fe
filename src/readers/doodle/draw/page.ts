import { ORIGIN } from '../../../geometry/point.ts';
import type { Page } from '../../../model/figure.ts';
import { BP_PER_MM } from '../../../model/units.ts';
import { Sketch } from '../../shared/sketch.ts';
import type { Header } from '../diagram.ts';
import { type Cell, PAGE } from '../layout.ts';
import type { StepPainter } from './step.ts';
import { DEPTH, measure, PEN, type } from './style.ts';

const RULE = { depth: DEPTH.edges, stroke: { ...PEN, width: 3 } };
/** In mm. */
const SPACE = {
  aboveTitle: 15,
  aboveCredits: 10,
  aboveComments: 4,
  betweenComments: 1,
  commentIndent: 5,
  besideRule: 3,
};

/** `number` counts from 1. */
export function drawPage(
  cells: Cell[],
  number: number,
  header: Header,
  painter: StepPainter,
): Page {
  const sketch = new Sketch(painter.budget, BP_PER_MM, { x: 0, y: PAGE.height * BP_PER_MM });
  if (number === 1) drawTitle(sketch, header);
  else drawRunningHead(sketch, header);
  for (const { step, center } of cells) painter.drawCell(sketch, step, center);

  drawRule(sketch, header, header.bottom);
  const lettering = type('Times-Roman', 12);
  const y = header.bottom - SPACE.besideRule - measure(lettering).height;
  sketch.text(String(number), { x: PAGE.width / 2, y }, { ...lettering, align: 'center' });
  return { objects: sketch.objects, frame: sketch.box(ORIGIN, { x: PAGE.width, y: PAGE.height }) };
}

function drawRule(sketch: Sketch, { left, right }: Header, y: number): void {
  const ends = [left, PAGE.width - right].map((x) => ({ x, y }));
  sketch.line(ends, RULE);
}

function credit(role: string, name: string, year: number | undefined): string {
  return year === undefined ? `${role}: ${name}` : `${role}: ${name} - Copyright ${year}`;
}

function drawTitle(sketch: Sketch, header: Header): void {
  const { title, designer, designYear, diagrammer, diagramYear, left, right } = header;
  const large = type('Helvetica-Bold', 24);
  let y = PAGE.height - SPACE.aboveTitle - measure(large).height;
  sketch.text(title, { x: PAGE.width / 2, y }, { ...large, align: 'center' });

  const normal = type('Times-Roman', 12);
  y -= SPACE.aboveCredits + measure(normal).height;
  sketch.text(credit('Design', designer, designYear), { x: left, y }, normal);
  const diagrams = credit('Diagrams', diagrammer, diagramYear);
  sketch.text(diagrams, { x: PAGE.width - right, y }, { ...normal, align: 'right' });

  const small = type('Times-Roman', 9);
  for (const [index, comment] of header.comments.entries()) {
    y -= measure(small).height + (index === 0 ? SPACE.aboveComments : SPACE.betweenComments);
    sketch.text(comment, { x: left + SPACE.commentIndent, y }, small);
  }
}

function drawRunningHead(sketch: Sketch, header: Header): void {
  const { title, designer, left, right, top } = header;
  drawRule(sketch, header, PAGE.height - top);
  const y = PAGE.height - top + SPACE.besideRule;
  sketch.text(title, { x: left, y }, type('Helvetica-Bold', 16));
  sketch.text(designer, { x: PAGE.width - right, y }, { ...type('Helvetica', 12), align: 'right' });
}
