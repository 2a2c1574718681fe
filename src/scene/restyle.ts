import type { Figure, FigureObject, Shape } from '../model/figure.ts';
import type { Arrowhead, Stroke } from '../model/style.ts';

/** For the options that change how an author's lines look. The result is not yet magnified. */
export type Restyle = (shape: Shape, magnification: number) => Shape;

/** Applies those that are given, in turn. */
export function restyleAll(...steps: readonly (Restyle | undefined)[]): Restyle {
  return (shape, magnification) =>
    steps.reduce((styled, step) => step?.(styled, magnification) ?? styled, shape);
}

export function withStroke(change: (stroke: Stroke, magnification: number) => Stroke): Restyle {
  return (shape, magnification) =>
    shape.stroke ? { ...shape, stroke: change(shape.stroke, magnification) } : shape;
}

export function withArrowheads(
  change: (head: Arrowhead, magnification: number) => Arrowhead,
): Restyle {
  return (shape, magnification) => {
    if (shape.kind === 'rectangle' || shape.kind === 'ellipse') return shape;
    const [startArrow, endArrow] = [shape.startArrow, shape.endArrow].map(
      (head) => head && change(head, magnification),
    );
    return { ...shape, startArrow, endArrow };
  };
}

/** `choose` gets the width that the author drew, and gives the width on the page. Both are in bp. */
export function withLineWidth(choose: (width: number, magnification: number) => number): Restyle {
  const unmagnified = (width: number, magnification: number): number =>
    choose(width, magnification) / magnification;
  return restyleAll(
    withStroke((stroke, scale) => ({ ...stroke, width: unmagnified(stroke.width, scale) })),
    withArrowheads((head, scale) => ({ ...head, lineWidth: unmagnified(head.lineWidth, scale) })),
  );
}

/** A copy of the figure in which every line is `factor` times as wide. */
export function withScaledLines(figure: Figure, factor: number | undefined): Figure {
  if (factor === undefined) return figure;
  const widen = withLineWidth((width) => width * factor);
  const restyled = (object: FigureObject): FigureObject => {
    if (object.kind === 'group') return { ...object, objects: object.objects.map(restyled) };
    return object.kind === 'text' || object.kind === 'picture' ? object : widen(object, 1);
  };
  const pages = figure.pages.map((page) => ({ ...page, objects: page.objects.map(restyled) }));
  return { ...figure, pages };
}
