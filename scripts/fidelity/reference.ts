// The page that fig2dev's PDF shows. Those PDFs are kept from one run to the next.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { sha1 } from './hash.ts';
import { measured, type MeasuredPage } from './page.ts';
import type { Pass } from './passes.ts';
import { debianPackageFiles, run } from './programs.ts';
import { rasterizePdf } from './rasterize.ts';
import { inScratch } from './scratch.ts';

export const BP_PER_INCH = 72;

const CACHE = path.join(os.tmpdir(), 'fig-judge-cache');
const MEDIA_BOX = /\/MediaBox ?\[0 0 ([\d.]+) ([\d.]+)\]/;
/** Room for ink that overhangs fig2dev's bounding box. */
const BORDER_BP = 36;

/** Pixels along a drawing's longer side. The maximum overrides `MIN_DPI`. */
const PREFERRED_PIXELS = 1100;
const MAX_PIXELS = 3600;
const MIN_DPI = 120;
const MAX_DPI = 320;

export interface Reference {
  readonly page: MeasuredPage;
  readonly dpi: number;
}

/** Asks the package, because the fig2dev on the PATH may be the converter under test. */
export function findFig2dev(): string {
  const program = debianPackageFiles('fig2dev').find((file) => file.endsWith('/bin/fig2dev'));
  if (!program) throw new Error('the Debian package fig2dev holds no such program');
  return program;
}

function resolutionFor(pdf: string): number {
  const box = MEDIA_BOX.exec(fs.readFileSync(pdf, 'latin1'));
  if (!box) throw new Error(`${pdf} has no MediaBox`);
  const pageInches = Math.max(Number(box[1]), Number(box[2])) / BP_PER_INCH;
  const inches = pageInches - (2 * BORDER_BP) / BP_PER_INCH;
  const preferred = Math.max(PREFERRED_PIXELS / inches, MIN_DPI);
  return Math.ceil(Math.min(preferred, MAX_DPI, MAX_PIXELS / inches));
}

async function cachedPdf(fig2dev: string, drawing: string, pass: Pass, folder: string) {
  // The drawing's folder decides which pictures it imports.
  const key = sha1([path.dirname(drawing), pass.trueFontSize, pass.source].join(' '));
  const pdf = path.join(CACHE, `${key}.pdf`);
  if (fs.existsSync(pdf)) return pdf;

  const options = ['-L', 'pdf', '-b', String(BORDER_BP), ...(pass.trueFontSize ? ['-F'] : [])];
  await run(folder, [fig2dev, ...options, 'in.fig', 'out.pdf']);
  fs.mkdirSync(CACHE, { recursive: true });
  // Renaming is atomic, so a run alongside this one never reads half a file.
  fs.renameSync(path.join(folder, 'out.pdf'), pdf);
  return pdf;
}

/** Undefined where fig2dev fails or draws nothing, or where an imported picture is missing. */
export async function renderReference(
  fig2dev: string,
  drawing: string,
  pass: Pass,
): Promise<Reference | undefined> {
  try {
    return await inScratch(drawing, pass.source, async (folder) => {
      const pdf = await cachedPdf(fig2dev, drawing, pass, folder);
      const dpi = resolutionFor(pdf);
      const page = measured(await rasterizePdf(folder, pdf, dpi));
      return page.ink.pixels > 0 ? { page, dpi } : undefined;
    });
  } catch {
    return undefined;
  }
}
