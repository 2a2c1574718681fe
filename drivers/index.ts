import { FigconvertError, quote } from '../src/diagnostics.ts';
import { suggestion } from '../src/suggest.ts';
import { gif, jpeg, pcx, png, ppm, tiff, xbm, xpm } from './bitmap/index.ts';
import { dxf } from './cad/dxf/index.ts';
import { gbx } from './cad/gerber.ts';
import { ibmgl } from './cad/hpgl.ts';
import { sld } from './cad/slide.ts';
import type { AnyDriver } from './driver.ts';
import { asy } from './meta/asymptote/index.ts';
import { mf } from './meta/metafont.ts';
import { mp } from './meta/metapost/index.ts';
import { mfpic } from './meta/mfpic.ts';
import { cgm } from './office/cgm/index.ts';
import { emf } from './office/emf/index.ts';
import { pdf } from './page/pdf/index.ts';
import { eps, ps } from './page/postscript/index.ts';
import { fig } from './source/fig/index.ts';
import { json } from './source/json.ts';
import { box } from './tex/box.ts';
import { eepic, eepicemu, epic, latex, pictex } from './tex/classic/index.ts';
import { pict2e } from './tex/pict2e/index.ts';
import { pstricks } from './tex/pstricks/index.ts';
import { shape } from './tex/shapepar/index.ts';
import { texdraw } from './tex/texdraw.ts';
import { textyl } from './tex/textyl.ts';
import { tikz } from './tex/tikz/index.ts';
import { pdftexHalves, pstexHalves } from './tex/two-part/index.ts';
import { ptk, tk } from './tk/index.ts';
import { pic, tpic } from './troff/index.ts';
import { map } from './web/image-map.ts';
import { svg } from './web/svg/index.ts';

/** Every output language. Where two share a suffix, it stands for the earlier one. */
export const TABLE = [
  tikz,
  svg,
  pdf,
  eps,
  ps,
  png,
  jpeg,
  gif,
  tiff,
  ppm,
  pcx,
  xbm,
  xpm,
  pict2e,
  pstricks,
  mp,
  ...pdftexHalves(pdf),
  ...pstexHalves(eps),
  asy,
  texdraw,
  mfpic,
  latex,
  epic,
  eepic,
  eepicemu,
  pictex,
  box,
  shape,
  dxf,
  emf,
  cgm,
  pic,
  tpic,
  map,
  ibmgl,
  gbx,
  mf,
  tk,
  ptk,
  sld,
  textyl,
  fig,
  json,
] as const;

export const DRIVERS: readonly AnyDriver[] = TABLE;

export function driverNamed(name: string): AnyDriver {
  const driver = DRIVERS.find(({ names }) => names.includes(name.toLowerCase()));
  if (driver) return driver;
  if (name.toLowerCase() === 'ge') {
    throw new FigconvertError(
      'fig2dev\'s language "ge" is not written: no program of today reads it',
      {
        hint: 'for a drawing to edit in another program, use svg, dxf or emf',
      },
    );
  }
  const known = DRIVERS.flatMap(({ names }) => names);
  throw new FigconvertError(`unknown language ${quote(name)}`, {
    hint: suggestion(name, known) ?? 'figconvert -h lists the languages',
  });
}

/** As in fig2dev, a language's name is also a suffix for it. */
export function driverForFile(fileName: string): AnyDriver | undefined {
  const suffix = /\.[^./\\]+$/.exec(fileName.toLowerCase())?.[0] ?? '';
  return (
    DRIVERS.find(({ suffixes }) => suffixes.includes(suffix)) ??
    DRIVERS.find(({ names }) => names.includes(suffix.slice(1)))
  );
}
