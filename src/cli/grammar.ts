import { FigconvertError, type Reporter } from '../diagnostics.ts';
import { longName, type Option, type OptionTable } from '../options/declare.ts';
import { suggestion } from '../suggest.ts';
import { passOver, takesValueInFig2dev, valueOfLetter } from './letters.ts';

type Entry = readonly [key: string, option: Option];
type TakeValue = (name: string) => string;

/** An option as it was given. A flag has no value. */
export interface Given {
  readonly entry: Entry;
  readonly value?: string;
}

/** The options of some languages, by letter and by long name. */
export class Grammar {
  private readonly byLetter = new Map<string, Entry[]>();
  private readonly byLongName = new Map<string, Entry>();

  /** One table for each language. Within a table, a letter belongs to the last option that has it. */
  constructor(
    tables: readonly OptionTable[],
    private readonly languages: readonly string[],
  ) {
    for (const table of tables) {
      const letters = new Map<string, Entry>();
      for (const entry of Object.entries(table)) {
        const [key, { letter }] = entry;
        this.byLongName.set(longName(key), entry);
        if (letter) letters.set(letter, entry);
      }
      for (const [letter, entry] of letters) {
        const others = (this.byLetter.get(letter) ?? []).filter(([key]) => key !== entry[0]);
        this.byLetter.set(letter, [...others, entry]);
      }
    }
  }

  /**
   * Parses fig2dev's getopt grammar, and long options beside it. No general parser can:
   * only the language says whether `-lx` is two flags or a value, and a value may start with a minus.
   */
  parse(args: readonly string[], report: Reporter): { given: Given[]; files: string[] } {
    const rest = [...args].reverse();
    const options: Given[] = [];
    const files: string[] = [];
    const takeValue = (name: string): string => {
      const value = rest.pop();
      if (value !== undefined) return value;
      throw new FigconvertError(`${name} needs a value`, { hint: this.helpHint() });
    };

    for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
      if (arg === '--') files.push(...rest.splice(0).reverse());
      else if (arg.startsWith('--')) options.push(this.longOption(arg, takeValue));
      else if (arg === '-' || !arg.startsWith('-')) files.push(arg);
      else options.push(...this.letterOptions(arg, takeValue, report));
    }
    return { given: withoutUndone(options), files };
  }

  private longOption(arg: string, takeValue: TakeValue): Given {
    const [name = '', ...valueParts] = arg.split('=');
    const entry = this.byLongName.get(name);
    if (!entry) {
      const hint = suggestion(name, this.byLongName.keys()) ?? this.helpHint();
      throw new FigconvertError(`unknown option ${name}${this.forLanguages()}`, { hint });
    }
    const attached = valueParts.length > 0 ? valueParts.join('=') : undefined;
    if (entry[1].type !== 'flag') return { entry, value: attached ?? takeValue(name) };
    if (attached !== undefined) throw new FigconvertError(`${name} takes no value`);
    return { entry };
  }

  private letterOptions(arg: string, takeValue: TakeValue, report: Reporter): Given[] {
    const options: Given[] = [];
    for (let index = 1; index < arg.length; index++) {
      const letter = arg.charAt(index);
      const entries = this.entriesOf(letter, arg, report);
      const hasValue =
        entries.length > 0 ? entries.some(takesArgument) : takesValueInFig2dev(letter);
      const text = hasValue ? arg.slice(index + 1) || takeValue(`-${letter}`) : '';
      options.push(...entries.flatMap((entry) => givenByLetter(entry, text, report)));
      if (hasValue) break;
    }
    return options;
  }

  /** None for a letter that is ignored. */
  private entriesOf(letter: string, arg: string, report: Reporter): Entry[] {
    const entries = this.byLetter.get(letter);
    if (!entries) {
      const lacksDash = this.byLongName.has(`-${arg}`);
      if (!lacksDash && passOver(letter, this.languages, report)) return [];
      throw new FigconvertError(`unknown option -${letter}${this.forLanguages()}`, {
        hint: lacksDash ? `did you mean -${arg}?` : this.letterHint(letter),
      });
    }
    if (new Set(entries.map(takesArgument)).size > 1) {
      const names = entries.map(([key]) => longName(key)).join(' or ');
      throw new FigconvertError(`-${letter} means different things${this.forLanguages()}`, {
        hint: `write ${names}`,
      });
    }
    return entries;
  }

  private forLanguages(): string {
    return this.languages.length > 0 ? ` for ${this.languages.join(' and ')}` : '';
  }

  private letterHint(letter: string): string {
    const otherCase = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
    const guess = this.byLetter.has(otherCase) ? `did you mean -${otherCase}? ` : '';
    return guess + this.helpHint();
  }

  private helpHint(): string {
    const [language] = this.languages;
    return language
      ? `figconvert -L ${language} -h lists its options`
      : "figconvert -h lists the options; a language's own need -L";
  }
}

function takesArgument([, option]: Entry): boolean {
  return option.type !== 'flag' || option.dummyArgument === true;
}

function givenByLetter(entry: Entry, text: string, report: Reporter): Given[] {
  if (entry[1].type === 'flag') return [{ entry }];
  const value = valueOfLetter(entry, text, report);
  return value === undefined ? [] : [{ entry, value }];
}

/** Of the options in one group, only the last is left. */
function withoutUndone(options: readonly Given[]): Given[] {
  const groupOf = ({ entry: [, option] }: Given): string | undefined => option.group;
  const lastOfGroup = new Map(options.map((given) => [groupOf(given), given]));
  return options.filter(
    (given) => groupOf(given) === undefined || lastOfGroup.get(groupOf(given)) === given,
  );
}
