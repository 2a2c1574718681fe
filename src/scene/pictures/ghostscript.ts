import type { Host } from '../../host.ts';
import type { Image, VectorImage } from '../../images/image.ts';
import { openImage } from '../../images/open.ts';
import { ImageError } from '../../images/raster.ts';
import { BLACK, toRgb } from '../../model/color.ts';

/** A vector format, or a bitmap of this size. */
export type Target = 'eps' | 'pdf' | { readonly width: number; readonly height: number };

// A picture's own printing must not mix with the result, which is why it goes to standard error.
const COMMON_ARGUMENTS = [
  '-q',
  '-dSAFER',
  '-dBATCH',
  '-dNOPAUSE',
  '-sstdout=%stderr',
  '-sOutputFile=-',
];
const FIRST_PAGE_ONLY = ['-dFirstPage=1', '-dLastPage=1', '-dUseCropBox'];
const PDF_ARGUMENTS = [
  '-sDEVICE=pdfwrite',
  '-dAutoRotatePages=/None',
  // Version 1.4 has no object streams, so the result is simple to take apart.
  '-dCompatibilityLevel=1.4',
  '-dPDFSETTINGS=/prepress',
  '-sColorConversionStrategy=LeaveColorUnchanged',
  '-dAutoFilterColorImages=false',
  '-dAutoFilterGrayImages=false',
  '-sColorImageFilter=FlateEncode',
  '-sGrayImageFilter=FlateEncode',
  '-dDownsampleColorImages=false',
  '-dDownsampleGrayImages=false',
  '-dDownsampleMonoImages=false',
];
const SMOOTHING = ['-dTextAlphaBits=4', '-dGraphicsAlphaBits=4'];

/** Undefined where Ghostscript is not to be had. */
export async function convertVectorImage(
  image: VectorImage,
  target: Target,
  host: Host,
): Promise<Image | undefined> {
  const job = image.format === 'eps' ? epsJob(image, target) : await pdfJob(image, target, host);
  const output = job && (await run(host, job));
  return output && openImage(output, toRgb(BLACK));
}

interface Job {
  readonly args: readonly string[];
  readonly input: Uint8Array;
}

async function run(host: Host, { args, input }: Job): Promise<Uint8Array | undefined> {
  try {
    return await host.ghostscript?.([...COMMON_ARGUMENTS, ...args, '-'], input);
  } catch (error) {
    throw new ImageError(
      `Ghostscript failed: ${error instanceof Error ? error.message : String(error)}`,
    );
  }
}

/** A PDF has a size only once it is read, so a bitmap is made by way of EPS. */
async function pdfJob(image: VectorImage, target: Target, host: Host): Promise<Job | undefined> {
  const input = image.bytes;
  if (target === 'pdf') return { args: [...PDF_ARGUMENTS, ...FIRST_PAGE_ONLY], input };
  if (target === 'eps') return { args: ['-sDEVICE=eps2write', ...FIRST_PAGE_ONLY], input };
  const eps = await convertVectorImage(image, 'eps', host);
  return eps?.kind === 'vector' ? epsJob(eps, target) : undefined;
}

/** Wraps the picture as a document would include it: its box fills the page, and it cannot eject one. */
function epsJob({ box, bytes }: VectorImage, target: Target): Job {
  if (!box) throw new ImageError('the EPS file has no bounding box');
  const width = box.right - box.left;
  const height = box.top - box.bottom;
  const page = typeof target === 'string' ? { width, height } : target;
  const prologue = `%!PS
/figconvert-showpage /showpage load def /showpage {} def /setpagedevice {pop} def
${page.width / width} ${page.height / height} scale ${-box.left} ${-box.bottom} translate
`;
  const input = Buffer.concat([
    Buffer.from(prologue),
    bytes,
    Buffer.from('\nfigconvert-showpage\n'),
  ]);
  const device =
    typeof target === 'string' ? PDF_ARGUMENTS : ['-sDEVICE=pngalpha', '-r72', ...SMOOTHING];
  const size = [
    `-dDEVICEWIDTHPOINTS=${page.width}`,
    `-dDEVICEHEIGHTPOINTS=${page.height}`,
    '-dFIXEDMEDIA',
  ];
  return { args: [...device, ...size], input };
}
