import type { Host } from '../../../host.ts';
import { fromByteString, joinBytes, toByteString } from '../../../bytes.ts';
import { messageOf } from '../../../diagnostics.ts';
import type { Image, VectorImage } from '../../../images/image.ts';
import { openImage } from '../../../images/open.ts';
import { ImageError, type Size } from '../../../images/raster.ts';
import { BLACK, toRgb } from '../../../model/color.ts';
import { BP_PER_INCH } from '../../../model/units.ts';

/** A vector format, or a bitmap of this size. */
export type Target = { readonly format: 'eps' | 'pdf'; readonly gray: boolean } | Size;

// A picture's own printing must not mix with the result, which is why it goes to standard error.
const COMMON_ARGUMENTS = [
  '-q',
  '-dSAFER',
  '-dBATCH',
  '-dNOPAUSE',
  '-sstdout=%stderr',
  '-sOutputFile=-',
];
/** What pdflatex shows of a PDF file. */
const FIRST_PAGE_ONLY = ['-dFirstPage=1', '-dLastPage=1', '-dUseCropBox', '-dShowAnnots=false'];
const losslessImages = (filter: string): string[] => [
  '-dAutoFilterColorImages=false',
  '-dAutoFilterGrayImages=false',
  `-sColorImageFilter=${filter}`,
  `-sGrayImageFilter=${filter}`,
  '-dDownsampleColorImages=false',
  '-dDownsampleGrayImages=false',
  '-dDownsampleMonoImages=false',
];
const DEVICES = {
  // It writes level 2, which has no Flate.
  eps: ['-sDEVICE=eps2write', ...losslessImages('LZWEncode')],
  pdf: [
    '-sDEVICE=pdfwrite',
    '-dAutoRotatePages=/None',
    // Version 1.4 has no object streams, so the result is simple to take apart.
    '-dCompatibilityLevel=1.4',
    '-dPDFSETTINGS=/prepress',
    ...losslessImages('FlateEncode'),
  ],
  bitmap: ['-sDEVICE=pngalpha', '-dTextAlphaBits=4', '-dGraphicsAlphaBits=4'],
};
const SAME_COLORS = ['-sColorConversionStrategy=LeaveColorUnchanged'];
/** Fast colour is by PostScript's weights, as the greys of the drawing are, and not by a profile. */
const GRAYS = ['-sColorConversionStrategy=Gray', '-dUseFastColor'];
const NOTHING_DRAWN = ['-dFILTERIMAGE', '-dFILTERTEXT', '-dFILTERVECTOR', '-dNOTRANSPARENCY'];

/** Ghostscript's EPS holds a page as PDF does: cropped, turned, and moved to the origin. */
const PAGE_SIZE = /\/Type\s*\/Page\s*\/MediaBox\s*\[0 0 ([\d.]+) ([\d.]+)\]/;

/** Undefined where Ghostscript is not to be had. */
export async function convertVectorImage(
  image: VectorImage,
  target: Target,
  host: Host,
): Promise<Image | undefined> {
  const convert = image.format === 'eps' ? convertEps : convertPdf;
  const output = await convert(image, target, host);
  if (!output) return undefined;
  const isEps = 'format' in target && target.format === 'eps';
  const converted = await openImage(isEps ? withPageAsBox(output) : output, toRgb(BLACK));
  return { ...converted, wasConverted: true };
}

async function run(host: Host, args: readonly string[], input: Uint8Array) {
  try {
    return await host.ghostscript?.([...COMMON_ARGUMENTS, ...args, '-'], input);
  } catch (error) {
    throw new ImageError(`Ghostscript failed: ${messageOf(error)}`);
  }
}

function deviceFor(target: Target): string[] {
  if (!('format' in target)) return DEVICES.bitmap;
  return [...DEVICES[target.format], ...(target.gray ? GRAYS : SAME_COLORS)];
}

async function convertPdf({ bytes }: VectorImage, target: Target, host: Host) {
  const args = [...deviceFor(target), ...FIRST_PAGE_ONLY];
  if ('format' in target) return run(host, args, bytes);

  // A PDF has a size only once it is read.
  const blank = await run(host, [...DEVICES.eps, ...FIRST_PAGE_ONLY, ...NOTHING_DRAWN], bytes);
  if (!blank) return undefined;
  const page = pageSize(toByteString(blank));
  const across = (BP_PER_INCH * target.width) / page.width;
  const up = (BP_PER_INCH * target.height) / page.height;
  return run(host, [...args, `-r${across}x${up}`], bytes);
}

/** Wraps the picture as a document would include it: its box fills the page, and it cannot eject one. */
function convertEps({ box, bytes }: VectorImage, target: Target, host: Host) {
  if (!box) throw new ImageError('the EPS file has no bounding box');
  const width = box.right - box.left;
  const height = box.top - box.bottom;
  const page = 'format' in target ? { width, height } : target;
  const prologue = `%!PS
/figconvert-showpage /showpage load def /showpage {} def /setpagedevice {pop} def
${page.width / width} ${page.height / height} scale ${-box.left} ${-box.bottom} translate
`;
  const epilogue = '\nfigconvert-showpage\n';
  const input = joinBytes([fromByteString(prologue), bytes, fromByteString(epilogue)]);
  const size = [
    ...('format' in target ? [] : [`-r${BP_PER_INCH}`]),
    `-dDEVICEWIDTHPOINTS=${page.width}`,
    `-dDEVICEHEIGHTPOINTS=${page.height}`,
    '-dFIXEDMEDIA',
  ];
  return run(host, [...deviceFor(target), ...size], input);
}

function pageSize(eps: string): Size {
  const [, width = 0, height = 0] = PAGE_SIZE.exec(eps)?.map(Number) ?? [];
  if (width > 0 && height > 0) return { width, height };
  throw new ImageError('Ghostscript found no page in it');
}

/** Ghostscript states the box of the ink, but a picture's margins are a part of it. */
function withPageAsBox(eps: Uint8Array): Uint8Array {
  const text = toByteString(eps);
  const { width, height } = pageSize(text);
  const boxed = text
    .replace(/^%%BoundingBox:.*/m, `%%BoundingBox: 0 0 ${Math.ceil(width)} ${Math.ceil(height)}`)
    .replace(/^%%HiResBoundingBox:.*/m, `%%HiResBoundingBox: 0 0 ${width} ${height}`);
  return fromByteString(boxed);
}
