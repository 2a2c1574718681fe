import { TexError, TexSyntaxError } from './error.ts';
import { aliasOf, type ExpandingReader, type Register } from './macros.ts';
import { readValue } from './numbers.ts';
import { isControl, SPACE, type Token } from './tokens.ts';

type Test = (input: ExpandingReader) => boolean;

const comparing =
  (kind: Register['kind']): Test =>
  (input) => {
    const left = readValue(kind, input);
    let relation = input.nextExpanded();
    while (relation === SPACE) relation = input.nextExpanded();
    if (!relation || !'<=>'.includes(relation)) throw new TexError('a <, = or > is missing');
    const right = readValue(kind, input);
    if (relation === '=') return left === right;
    return relation === '<' ? left < right : left > right;
  };

/** Equal for tokens that mean the same, and undefined for a name that means nothing. */
function readMeaning(input: ExpandingReader): string | undefined {
  const token = input.take() ?? '';
  const name = aliasOf(token, input.macros);
  const macro = name === token && input.macros.get(token);
  if (macro) return JSON.stringify([macro.prefix ?? [], macro.delimiters, macro.body]);
  if (!isControl(name) || input.macros.register(name) || input.isBuiltIn(name)) return name;
  return input.spelledNames.has(name) ? '\\relax' : undefined;
}

/** To \if, all commands are alike. */
function readCharacter(input: ExpandingReader): Token | undefined {
  const token = input.nextExpanded();
  return token !== undefined && isControl(token) ? undefined : token;
}

const TESTS = new Map<Token, Test>([
  ['\\iftrue', () => true],
  ['\\iffalse', () => false],
  ['\\ifnum', comparing('count')],
  ['\\ifdim', comparing('length')],
  ['\\ifodd', (input) => readValue('count', input) % 2 !== 0],
  ['\\ifx', (input) => readMeaning(input) === readMeaning(input)],
  ['\\if', (input) => readCharacter(input) === readCharacter(input)],
  ['\\ifdefined', (input) => readMeaning(input) !== undefined],
]);
const OTHERS = new Set<Token>(['\\ifcase', '\\ifmmode', '\\else', '\\or', '\\fi']);
/** LaTeX's packages have many that take their branches as arguments, and need no \fi. */
const WITHOUT_FI = /^\\if(f|thenelse)$/;

/** The conditionals that are open in one input. */
export class Conditionals {
  /** For each, whether we know its test. Of the others, all branches are read. */
  private readonly open: boolean[] = [];

  constructor(private readonly input: ExpandingReader) {}

  static has(token: Token): boolean {
    return TESTS.has(token) || OTHERS.has(token);
  }

  /** The token must be one that it `has`. */
  expand(token: Token, isInFormula: boolean): void {
    if (token === '\\fi') this.open.pop();
    else if (token === '\\else' || token === '\\or') this.leaveBranch();
    else if (token === '\\ifcase') this.enterCase(readValue('count', this.input));
    else if (TESTS.get(token)?.(this.input) ?? isInFormula) this.open.push(true);
    else if (this.skipTo(['\\else']) === '\\else') this.open.push(true);
  }

  /** Takes note of a token that may be a conditional of a package, so that it gets its own \fi. */
  noteUnknown(token: Token): void {
    if (this.seemsConditional(token)) this.open.push(false);
  }

  /** Whether this is the \else or \fi of such a conditional. */
  belongsToUnknown(token: Token): boolean {
    return (token === '\\else' || token === '\\fi') && this.open.at(-1) === false;
  }

  private seemsConditional(name: Token): boolean {
    if (!name.startsWith('\\if') || WITHOUT_FI.test(name)) return false;
    return Conditionals.has(name) || this.input.peek() !== '{';
  }

  private leaveBranch(): void {
    if (!this.open.at(-1)) return;
    this.open.pop();
    this.skipTo([]);
  }

  private enterCase(number: number): void {
    for (let passed = 0; passed !== number; passed++) {
      const stop = this.skipTo(['\\or', '\\else']);
      if (stop === '\\fi') return;
      if (stop === '\\else') break;
    }
    this.open.push(true);
  }

  /** To one of `stops` or to the \fi, past any conditionals on the way. */
  private skipTo(stops: readonly Token[]): Token {
    const { input } = this;
    for (let depth = 0; ;) {
      const token = input.take();
      if (token === undefined) throw new TexSyntaxError('a \\fi is missing');
      const name = aliasOf(token, input.macros);
      if (depth === 0 && (name === '\\fi' || stops.includes(name))) return name;
      if (name === '\\fi') depth--;
      else if (name === '\\newif') input.take();
      else if (this.seemsConditional(name)) depth++;
    }
  }
}
