import { FigconvertError } from '../../diagnostics.ts';
import type { Figure, Page } from '../../model/figure.ts';
import { BP_PER_MM } from '../../model/units.ts';
import type { ReadContext } from '../reader.ts';
import { Sketch } from '../shared/sketch.ts';
import type { Diagram } from './diagram.ts';
import { drawPage } from './draw/page.ts';
import { StepPainter } from './draw/step.ts';
import { BUILT_IN, Interpreter } from './interpret.ts';
import { layOut } from './layout.ts';
import { Expander } from './macros.ts';
import { Parser } from './syntax.ts';

export async function readDoodle(text: string, context: ReadContext): Promise<Figure> {
  const { report, options, budget, date = new Date() } = context;
  const tokens = await new Expander(context, BUILT_IN).expand(text);
  const diagram = new Interpreter(new Parser(tokens).file(), report, budget).run(date);
  const painter = new StepPainter(report, budget);
  const pages =
    options.step === undefined
      ? layOut(diagram).map((cells, index) => drawPage(cells, index + 1, diagram.header, painter))
      : [loneStep(diagram, options.step, painter)];
  const paper = { size: 'A4', landscape: false, centered: true, tiled: false } as const;
  return { pages, units: 'metric', paper };
}

/** A book has its own numbers and captions. */
function loneStep({ steps }: Diagram, number: number, painter: StepPainter): Page {
  const step = steps[number - 1];
  if (!step) {
    throw new FigconvertError(`there is no step ${number}: the diagram has ${steps.length}`);
  }
  const sketch = new Sketch(painter.budget, BP_PER_MM);
  painter.drawModel(sketch, step);
  return { objects: sketch.objects };
}
