import { FigconvertError } from '../../diagnostics.ts';
import { itemAt } from '../../geometry/list.ts';
import { checkLimit } from '../../limits.ts';
import { type IncludedFile, Includes } from '../shared/includes.ts';
import type { ReadContext } from '../reader.ts';
import { isMark, notClosed, type Token, tokenize, unexpected } from './tokens.ts';

interface Macro {
  readonly parameters: readonly string[];
  readonly body: readonly Token[];
}

/** What a token came out of. */
interface Origin {
  readonly macroDepth: number;
  readonly file?: IncludedFile;
}

type Waiting = Token & Origin;
/** A macro's arguments, by the names of its parameters. */
type Values = ReadonlyMap<string, readonly Token[]>;

const DEFINE_HINT = String.raw`a macro is written \define \name(p, q) { text }`;
const INCLUDE_HINT = String.raw`write \include("file");`;

/** Replaces macros and includes by what they stand for. */
export class Expander {
  private readonly macros = new Map<string, Macro>();
  /** The next token is the last. The first is the end of the input, which stays. */
  private readonly waiting: Waiting[] = [];
  private readonly includes: Includes;

  constructor(
    private readonly context: ReadContext,
    private readonly builtIn: ReadonlySet<string>,
  ) {
    this.includes = new Includes(context);
  }

  /** The last token is the end. */
  async expand(text: string): Promise<Token[]> {
    this.insert(tokenize(text, this.context.fileName, this.context.report), { macroDepth: 0 });
    const expanded: Token[] = [];
    for (;;) {
      const token = this.next();
      const operator = token.kind === 'operator' ? token.text : '';
      const macro = this.macros.get(operator);
      if (operator === '\\define') this.define();
      else if (operator === '\\include') await this.include(token);
      else if (macro) this.use(macro, token);
      else expanded.push(token);
      if (token.kind === 'end') return expanded;
    }
  }

  private insert(tokens: Iterable<Token>, { macroDepth, file }: Origin): void {
    const inserted: Waiting[] = [];
    for (const { kind, text, place } of tokens) {
      this.context.budget.spend('scriptTokens', 1, place);
      if (kind === 'string') this.context.budget.spend('scriptCharacters', text.length, place);
      if (kind !== 'end' || !file) inserted.push({ kind, text, place, macroDepth, file });
    }
    for (const token of inserted.reverse()) this.waiting.push(token);
  }

  private next(): Waiting {
    const token = itemAt(this.waiting, -1);
    if (token.kind !== 'end') this.waiting.pop();
    return token;
  }

  private take(kind: Token['kind'], expected: string, hint: string): Token {
    const token = this.next();
    if (token.kind === kind && (kind !== 'mark' || token.text === expected)) return token;
    throw unexpected(expected, token, hint);
  }

  private async include({ place, macroDepth, file: parent }: Waiting): Promise<void> {
    this.take('mark', '(', INCLUDE_HINT);
    const name = this.take('string', "a file's name", INCLUDE_HINT).text;
    this.take('mark', ')', INCLUDE_HINT);
    const file = await this.includes.read(name, place, parent);
    this.insert(tokenize(file.text, file.fileName, this.context.report), { macroDepth, file });
  }

  private define(): void {
    const name = this.take('operator', "the macro's name", DEFINE_HINT);
    const parameters = this.readArguments().map(([first, extra]) => {
      if (first?.kind === 'name' && !extra) return first.text;
      throw unexpected("a parameter's name", extra ?? first ?? name, DEFINE_HINT);
    });
    const body = this.readUpTo('}', this.take('mark', '{', DEFINE_HINT));
    if (this.builtIn.has(name.text) || this.macros.has(name.text)) {
      const message = `${name.text} is already defined; the new macro is ignored`;
      this.context.report.warn(message, name.place);
    } else {
      this.macros.set(name.text, { parameters, body });
    }
  }

  private readUpTo(closing: string, opening: Token): Token[] {
    const inside: Token[] = [];
    let depth = 1;
    for (let token = this.next(); token.kind !== 'end'; token = this.next()) {
      if (isMark(token, opening.text)) depth++;
      if (isMark(token, closing) && --depth === 0) return inside;
      inside.push(token);
    }
    throw notClosed(opening, closing);
  }

  private readArguments(): Token[][] {
    if (!isMark(this.waiting.at(-1), '(')) return [];
    return splitAtCommas(this.readUpTo(')', this.next()));
  }

  private use({ parameters, body }: Macro, { text: name, place, ...origin }: Waiting): void {
    const macroDepth = origin.macroDepth + 1;
    checkLimit('macroDepth', macroDepth, { ...place, hint: `does ${name} use itself?` });
    // A macro without parameters may stand for an operator, to which the arguments then belong.
    const takesArguments = parameters.length > 0 || isMark(this.waiting.at(-2), ')');
    const values = takesArguments ? this.readArguments() : [];
    if (values.length !== parameters.length) {
      const message = `${name} takes ${parameters.length} arguments, not ${values.length}`;
      const hint = `write ${name}(${parameters.join(', ')})`;
      throw new FigconvertError(message, { ...place, hint });
    }
    const byName = new Map(parameters.map((word, index) => [word, itemAt(values, index)]));
    this.insert(substitute(body, byName), { macroDepth, file: origin.file });
  }
}

function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const lists: Token[][] = tokens.length > 0 ? [[]] : [];
  let depth = 0;
  for (const token of tokens) {
    if (isMark(token, '(') || isMark(token, '[')) depth++;
    if (isMark(token, ')') || isMark(token, ']')) depth--;
    if (isMark(token, ',') && depth === 0) lists.push([]);
    else itemAt(lists, -1).push(token);
  }
  return lists;
}

/** A parameter is replaced wherever it is a whole word, also in a string. */
function* substitute(body: readonly Token[], values: Values): Generator<Token, void> {
  for (const token of body) {
    if (token.kind === 'name') yield* values.get(token.text) ?? [token];
    else if (token.kind === 'string') yield { ...token, text: substituteWords(token, values) };
    else yield token;
  }
}

function substituteWords(string: Token, values: Values): string {
  let length = string.text.length;
  return string.text.replace(/\w+/g, (word) => {
    const value = values.get(word)?.map(({ text }) => text);
    const replacement = value?.join(' ') ?? word;
    length += replacement.length - word.length;
    checkLimit('lineLength', length, string.place);
    return replacement;
  });
}
