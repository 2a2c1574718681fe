import { basename, dirname, isAbsolute, join } from 'node:path';
import { driverNamed } from '../../../drivers/index.ts';
import { FigconvertError } from '../../diagnostics.ts';
import { memoize } from '../../memoize.ts';
import type { Conversion, Destination } from '../conversion.ts';
import { digestOf, statIfAny } from '../files.ts';
import { absolutePath, isLink, realPathIfAny } from '../paths.ts';
import type { OutputFile } from './write.ts';

/** Who is to write a file. */
interface Claim {
  /** For messages. */
  readonly maker: string;
  readonly conversion?: Conversion;
  readonly destination?: Destination;
  /** Set for a companion that only the rendering revealed. */
  readonly digest?: string | null;
}

const NAMES_IGNORE_CASE = process.platform === 'darwin' || process.platform === 'win32';

export const companionPath = (name: string, { path = '.' }: Destination): string =>
  isAbsolute(name) ? name : join(dirname(path), name);

/** The halves of a pair have one key, and are written together. */
export function setOf({ language }: Destination): string {
  const partner = driverNamed(language).otherHalf?.language ?? language;
  return [language, partner].sort().join();
}

/** Gives all the names of a file one identity, whether it exists yet or not. */
export class Identities {
  private readonly realFolder = memoize((path: string) => realPathIfAny(path) ?? this.within(path));
  /** Without links, since one that leads nowhere may soon lead to an output. */
  private readonly known = new Map<string, string>();

  of(path: string): string {
    const known = this.known.get(path);
    if (known !== undefined) return known;
    const absolute = absolutePath(path);
    const linked = isLink(absolute);
    const real = (linked ? realPathIfAny(absolute) : undefined) ?? this.within(absolute);
    const identity = NAMES_IGNORE_CASE ? real.normalize().toLowerCase() : real;
    if (!linked) this.known.set(path, identity);
    return identity;
  }

  private within(path: string): string {
    const folder = dirname(path);
    return folder === path ? path : join(this.realFolder(folder), basename(path));
  }
}

/** Every file that a run is to write. Making it throws if two are one, or if one is an input. */
export class Plan {
  readonly identities = new Identities();
  private readonly inputs = new Set<string>();
  private readonly claims = new Map<string, Claim>();

  constructor(
    readonly conversions: readonly Conversion[],
    galleryPage?: string,
  ) {
    for (const { input } of conversions) {
      if (input !== undefined) this.inputs.add(this.identities.of(input));
    }
    for (const conversion of conversions) {
      for (const destination of conversion.destinations) {
        if (destination.path !== undefined) {
          this.claim(destination.path, claimOf(conversion, destination));
        }
      }
      for (const destination of conversion.destinations) {
        this.claimOtherHalf(conversion, destination);
      }
    }
    if (galleryPage !== undefined) this.claim(galleryPage, { maker: 'the gallery' });
  }

  makerOf(path: string): Conversion | undefined {
    return this.claims.get(this.identities.of(path))?.conversion;
  }

  isInput(path: string): boolean {
    return this.inputs.has(this.identities.of(path));
  }

  isFreeFor(destination: Destination, path: string): boolean {
    const claim = this.claims.get(this.identities.of(path));
    return claim ? claim.destination === destination : !this.isInput(path);
  }

  /** Claims the output of one of a document's pictures, which only the reading has revealed. */
  claimPicture(path: string, conversion: Conversion, destination: Destination): void {
    if (this.claims.get(this.identities.of(path))?.destination === destination) return;
    this.claim(path, claimOf(conversion, destination));
  }

  /**
   * Claims a companion, such as the copy of a picture. Tells whether it is for this destination to
   * write, or whether another does that.
   */
  claimCompanion(
    { path, content }: OutputFile,
    conversion: Conversion,
    destination: Destination,
  ): boolean {
    const claim = { ...claimOf(conversion, destination), digest: digestOf(content) };
    const earlier = this.claims.get(this.identities.of(path));
    if (earlier?.destination === destination || earlier?.digest === claim.digest) return true;
    if (isOfPartner(earlier, claim)) return false;
    this.claim(path, claim);
    return true;
  }

  /** Where both halves are asked for by name, each is left to its own language. */
  private claimOtherHalf(conversion: Conversion, destination: Destination): void {
    const { language, values, path } = destination;
    const { otherHalf } = driverNamed(language);
    if (!otherHalf || !values.pair || path === undefined) return;
    const half = companionPath(otherHalf.fileName(basename(path)), destination);
    const claim = { conversion, destination, maker: `the ${otherHalf.language} half of ${path}` };
    if (!isOfPartner(this.claims.get(this.identities.of(half)), claim)) this.claim(half, claim);
  }

  private claim(path: string, claim: Claim): void {
    const identity = this.identities.of(path);
    const rival = this.claims.get(identity);
    if (rival && !isStream(path)) throw collision(path, rival, claim);
    if (this.inputs.has(identity) && !isStream(path)) throw alsoAnInput(path);
    this.claims.set(identity, claim);
  }
}

/** Any number of outputs may go to a terminal, or to /dev/null. */
const isStream = (path: string): boolean => statIfAny(path)?.isFile() === false;

function claimOf(conversion: Conversion, destination: Destination): Claim {
  const drawing = conversion.input ?? 'standard input';
  const maker =
    conversion.destinations.length > 1 ? `${drawing} as ${destination.language}` : drawing;
  return { conversion, destination, maker };
}

function isOfPartner(earlier: Claim | undefined, { conversion, destination }: Claim): boolean {
  if (!earlier?.destination || !destination || earlier.conversion !== conversion) return false;
  return earlier.destination.language === driverNamed(destination.language).otherHalf?.language;
}

export const alsoAnInput = (name: string): FigconvertError =>
  new FigconvertError(`${name} is also an input, and is not overwritten`, {
    hint: 'give the output another name or another folder',
  });

function collision(path: string, first: Claim, second: Claim): FigconvertError {
  const hint = !second.conversion
    ? 'rename the drawing, or make the gallery in a run of its own'
    : first.conversion === second.conversion
      ? 'write them in two runs, to different names or folders'
      : 'rename one, or name a folder that holds both: its tree is mirrored';
  const message = `${first.maker} and ${second.maker} would both be written to ${path}`;
  return new FigconvertError(message, { hint });
}
