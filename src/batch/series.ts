// In a batch, each picture of a TeX document becomes a file of its own.

import type { AnyDriver } from '../../drivers/driver.ts';
import type { Budget } from '../budget.ts';
import {
  type Drawing,
  renderFigure,
  type Rendering,
  type Surroundings,
  type Values,
} from '../convert.ts';
import { type Diagnostic, FigconvertError } from '../diagnostics.ts';
import type { SceneSettings } from '../scene/options.ts';
import { pageNumbered } from '../scene/select/pages.ts';

/** How the outputs of one drawing in one language are named. */
export interface Series {
  /** A path without its suffix. */
  readonly stem: string;
  readonly suffix: string;
}

export interface NamedRendering extends Rendering {
  /** Undefined for standard output. */
  readonly path: string | undefined;
}

/** The number has no leading zeros, so that a name stays as the document grows. */
export const numberedPath = ({ stem, suffix }: Series, number: number): string =>
  `${stem}-${number}${suffix}`;

/** The number in one of the series' paths. Undefined for the plain name. */
export function numberIn(path: string, { stem, suffix }: Series): number | undefined {
  return path === stem + suffix ? undefined : Number(path.slice(`${stem}-`.length, -suffix.length));
}

/**
 * All that is made of a drawing in one language: one output, named `outputName`, or one for each of
 * several pictures of a document. If one picture fails, all do.
 */
export async function renderSeries(
  drawing: Drawing & { readonly budget: Budget },
  driver: AnyDriver,
  values: Values,
  { series, ...surroundings }: Surroundings & { series: Series | undefined },
): Promise<NamedRendering[]> {
  const { figure, isDocument } = drawing;
  if (!series || !isDocument || figure.pages.length === 1) {
    const rendering = await renderFigure(drawing, driver, values, surroundings);
    return [{ ...rendering, path: surroundings.outputName }];
  }

  // The reader has written the macros out, and their files may input the whole book.
  const { page: chosen, macros, ...rest } = values as SceneSettings;
  const pages = chosen === undefined ? figure.pages : [pageNumbered(chosen, figure.pages)];
  const remaining = drawing.budget.copy();
  const renderings: NamedRendering[] = [];
  for (const [index, page] of pages.entries()) {
    const number = chosen ?? index + 1;
    const path = numberedPath(series, number);
    const picture = { figure: { ...figure, pages: [page] }, budget: remaining.nextPart() };
    const rendering = await renderFigure(picture, driver, rest, {
      ...surroundings,
      outputName: path,
    }).catch((error: unknown) => {
      throw error instanceof FigconvertError ? inPicture(number, error) : error;
    });
    renderings.push({ ...rendering, path });
  }
  return renderings;
}

function inPicture(number: number, { diagnostic }: FigconvertError): FigconvertError {
  const { severity, message, ...details } = diagnostic;
  return new FigconvertError(`picture ${number}: ${message}`, details);
}

/** What several pictures have to say is said once, with its count and its first place. */
export function diagnosticsOf(renderings: readonly Rendering[]): Diagnostic[] {
  const byMessage = new Map<string, Diagnostic>();
  for (const diagnostic of renderings.flatMap(({ diagnostics }) => diagnostics)) {
    const earlier = byMessage.get(diagnostic.message);
    if (earlier) earlier.count = (earlier.count ?? 1) + (diagnostic.count ?? 1);
    else byMessage.set(diagnostic.message, { ...diagnostic });
  }
  return [...byMessage.values()];
}
