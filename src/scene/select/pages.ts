import { FigconvertError, type Reporter } from '../../diagnostics.ts';
import type { Page } from '../../model/figure.ts';

interface Selection {
  /** The one that the user asked for, counted from 1. */
  readonly page: number | undefined;
  /** Whether the language holds several. */
  readonly several: boolean;
  readonly language: string;
  readonly report: Reporter;
}

export function pageNumbered(number: number, pages: readonly Page[]): Page {
  const page = pages[number - 1];
  if (page) return page;
  throw new FigconvertError(`there is no page ${number}: the drawing has ${pages.length}`);
}

/** The pages of a figure that go into one output. */
export function selectPages(
  pages: readonly Page[],
  { page, several, language, report }: Selection,
): readonly Page[] {
  if (page !== undefined) return [pageNumbered(page, pages)];
  if (several || pages.length === 1) return pages;
  report.warn(`the drawing has ${pages.length} pages, and ${language} holds only the first`, {
    hint: 'choose another with --page N, or convert to pdf for all of them',
  });
  return pages.slice(0, 1);
}
