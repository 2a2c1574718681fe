import { FigconvertError, type Place } from './diagnostics.ts';
import type { Meter } from './geometry/meter.ts';

/** A step takes about 0.1 µs. Both are counted, not measured, so a refusal is the same everywhere. */
interface Cost {
  steps: number;
  bytes: number;
}

/** The cost of one of a kind of work, and how much of it has been done. */
interface Account extends Cost {
  total: number;
}

const RESOURCES = { steps: 'steps of work', bytes: 'bytes of memory' } as const;

/** What any conversion may spend, what each byte of its input adds, and the most that it comes to. */
export const ALLOWANCE = {
  base: { steps: 50_000_000, bytes: 500_000_000 },
  perInputByte: { steps: 200, bytes: 2000 },
  most: { steps: Infinity, bytes: 3_000_000_000 },
} as const satisfies Record<string, Cost>;

/** What each picture adds where a document's pictures are written one by one: twice a usual one's cost. */
export const STEPS_PER_PICTURE = 250_000;

const EMULATED = 'lower the magnification, or choose a language that needs none, such as pdf';
const SIMPLER = 'lower the magnification, or convert a part of the drawing with --depths';
const ENDLESS = 'look for a long loop, or for a macro or a file that uses itself';

/** Whatever can make much of a little input, with the cost of one of it. */
export const WORK = {
  unpackedBytes: { steps: 4, bytes: 60, what: 'unpacking', hint: 'unpack the file first' },
  scriptCharacters: { steps: 10, bytes: 0, what: 'running the script', hint: ENDLESS },
  scriptTokens: { steps: 20, bytes: 200, what: 'running the script', hint: ENDLESS },
  documentTokens: { steps: 3, bytes: 16, what: 'reading the document', hint: ENDLESS },
  expressionSymbols: { steps: 3, bytes: 0, what: 'running the script', hint: ENDLESS },
  scriptObjects: { steps: 100, bytes: 1000, what: 'running the script', hint: ENDLESS },
  includes: { steps: 2000, bytes: 0, what: 'included files', hint: ENDLESS },
  folding: { steps: 1, bytes: 0, what: 'folding the paper', hint: 'split the diagram' },
  macroBytes: { steps: 10, bytes: 100, what: 'reading --macros', hint: ENDLESS },
  labelTokens: { steps: 10, bytes: 10, what: 'TeX labels', hint: 'try --tex-labels literal' },
  mathNodes: { steps: 600, bytes: 0, what: 'TeX labels', hint: 'try --tex-labels literal' },
  points: { steps: 12, bytes: 220, what: 'the points of lines and outlines', hint: SIMPLER },
  dashes: { steps: 40, bytes: 400, what: 'dashes drawn one by one', hint: EMULATED },
  patternLines: { steps: 60, bytes: 400, what: 'pattern lines drawn one by one', hint: EMULATED },
  texPieces: { steps: 30, bytes: 200, what: 'dots and rules', hint: EMULATED },
  cutting: { steps: 1.5, bytes: 0, what: 'cutting shapes apart', hint: EMULATED },
  editing: {
    steps: 2500,
    bytes: 8000,
    what: 'finding nodes and joins',
    hint: 'leave out --editable',
  },
  gridLines: { steps: 60, bytes: 400, what: 'the grid', hint: 'widen the --grid' },
  painting: { steps: 1, bytes: 0, what: 'painting pixels', hint: 'lower -m, --dpi or --width' },
  pictureBytes: { steps: 0.1, bytes: 1, what: 'imported pictures', hint: 'scale them down' },
  pictureCopies: {
    steps: 2,
    bytes: 12,
    what: 'pictures written pixel by pixel',
    hint: 'choose a language that packs a picture and stores it once, such as pdf, svg or eps',
  },
} as const satisfies Record<string, Cost & { what: string; hint: string }>;

export type Work = keyof typeof WORK;

/** A place in a script, or an object of a figure. */
export type Where = Place | { readonly line?: number };

/**
 * The time and memory of one conversion. Work is paid for before it is done, so that a runaway is
 * refused at once. The allowance grows with the input, so that a drawing is not refused for its size.
 */
export class Budget {
  private inputBytes = 0;
  private limits: Cost = ALLOWANCE.base;
  private spent: Cost = { steps: 0, bytes: 0 };
  private readonly amounts = new Map<Work, Account>();
  private lastPart: Budget | undefined;

  constructor(inputBytes = 0) {
    this.addInput(inputBytes);
  }

  /** For each of several outputs of one reading. */
  copy(): Budget {
    const copy = new Budget(this.inputBytes);
    copy.spent = { ...this.spent };
    for (const [work, account] of this.amounts) copy.amounts.set(work, { ...account });
    return copy;
  }

  /**
   * For the next picture of a document. Its copies pay their steps from this budget, so that the whole
   * series is bounded. Their memory is free again when their output is done.
   */
  nextPart(): Pick<Budget, 'copy'> {
    if (this.lastPart) this.spent.steps = this.lastPart.spent.steps - STEPS_PER_PICTURE;
    return { copy: () => (this.lastPart = this.copy()) };
  }

  addInput(bytes: number): void {
    this.inputBytes += bytes;
    const { base, perInputByte, most } = ALLOWANCE;
    const limitOf = (resource: keyof Cost): number =>
      Math.min(base[resource] + perInputByte[resource] * this.inputBytes, most[resource]);
    this.limits = { steps: limitOf('steps'), bytes: limitOf('bytes') };
  }

  spend(work: Work, amount: number, where?: Where): void {
    this.charge(this.accountOf(work), amount, where);
  }

  /** For work whose amount shows only as it goes on. */
  meter(work: Work, where?: Where): Meter {
    const account = this.accountOf(work);
    return (amount) => this.charge(account, amount, where);
  }

  /** How much of this work is left to spend. */
  room(work: Work): number {
    const roomIn = (resource: keyof Cost): number =>
      (this.limits[resource] - this.spent[resource]) / WORK[work][resource];
    return Math.floor(Math.min(roomIn('steps'), roomIn('bytes')));
  }

  describeLimit(resource: keyof Cost): string {
    const limit = this.limits[resource].toLocaleString('en');
    return `the limit of ${limit} ${RESOURCES[resource]} for an input of this size`;
  }

  private accountOf(work: Work): Account {
    let account = this.amounts.get(work);
    if (!account) {
      const { steps, bytes } = WORK[work];
      this.amounts.set(work, (account = { steps, bytes, total: 0 }));
    }
    return account;
  }

  private charge(account: Account, amount: number, where: Where | undefined): void {
    // An amount that is not a number comes of dividing nothing by nothing.
    if (!(amount > 0)) return;
    account.total += amount;
    this.spent.steps += amount * account.steps;
    this.spent.bytes += amount * account.bytes;
    if (this.spent.steps > this.limits.steps) throw this.refusal('steps', where);
    if (this.spent.bytes > this.limits.bytes) throw this.refusal('bytes', where);
  }

  private refusal(resource: keyof Cost, where: Where = {}): FigconvertError {
    const costOf = (work: Work): number =>
      (this.amounts.get(work)?.total ?? 0) * WORK[work][resource] || 0;
    const works = [...this.amounts.keys()];
    const { what, hint } = WORK[works.reduce((a, b) => (costOf(b) > costOf(a) ? b : a))];
    return new FigconvertError(`more than ${this.describeLimit(resource)}, mostly for ${what}`, {
      ...('column' in where ? where : { line: where.line }),
      hint,
    });
  }
}
