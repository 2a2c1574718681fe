import { FigconvertError } from '../diagnostics.ts';
import { longName, type Option, type OptionTable } from '../options/declare.ts';
import { suggestion } from '../suggest.ts';

type Entry = readonly [key: string, option: Option];

/** The options of some languages, by letter and by long name. */
export class Grammar {
  private readonly byLetter = new Map<string, Entry[]>();
  private readonly byLongName = new Map<string, Entry>();
  private readonly languages: readonly string[];

  /** One table for each language. Within a table, a letter belongs to the last option that has it. */
  constructor(tables: readonly OptionTable[], languages: readonly string[]) {
    this.languages = languages;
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

  get entries(): Entry[] {
    return [...this.byLongName.values()];
  }

  /**
   * Rewrites fig2dev's getopt grammar as `--name=value`, with the files last. No general parser can:
   * only the language says whether `-lx` is two flags or a value, and a value may start with a minus.
   */
  toLongForm(args: readonly string[]): string[] {
    const rest = [...args].reverse();
    const options: string[] = [];
    const files: string[] = [];
    const takeValue = (name: string): string => {
      const value = rest.pop();
      if (value === undefined) {
        throw new FigconvertError(`${name} needs a value`, { hint: this.helpHint() });
      }
      return value;
    };

    for (let arg = rest.pop(); arg !== undefined; arg = rest.pop()) {
      if (arg === '--') files.push(...rest.splice(0).reverse());
      else if (arg.startsWith('--')) options.push(this.longOption(arg, takeValue));
      else if (arg.startsWith('-') && arg !== '-') {
        options.push(...this.letterOptions(arg, takeValue));
      } else files.push(arg);
    }
    return [...options, '--', ...files];
  }

  private longOption(arg: string, takeValue: (name: string) => string): string {
    const [name = '', ...valueParts] = arg.split('=');
    const [, option] = this.byLongName.get(name) ?? [];
    if (!option) {
      const hint = suggestion(name, this.byLongName.keys()) ?? this.helpHint();
      throw new FigconvertError(`unknown option ${name}${this.forLanguages()}`, { hint });
    }
    if (option.type !== 'flag') return valueParts.length > 0 ? arg : `${name}=${takeValue(name)}`;
    if (valueParts.length > 0) throw new FigconvertError(`${name} takes no value`);
    return name;
  }

  private letterOptions(arg: string, takeValue: (name: string) => string): string[] {
    const options: string[] = [];
    for (let index = 1; index < arg.length; index++) {
      const letter = arg.charAt(index);
      const entries = this.entriesOf(letter, arg);
      const value = entries.some(takesArgument)
        ? arg.slice(index + 1) || takeValue(`-${letter}`)
        : undefined;
      for (const [key, { type }] of entries) {
        options.push(type === 'flag' ? longName(key) : `${longName(key)}=${value ?? ''}`);
      }
      if (value !== undefined) break;
    }
    return options;
  }

  private entriesOf(letter: string, arg: string): Entry[] {
    const entries = this.byLetter.get(letter);
    if (!entries) {
      const otherCase =
        letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
      const hint = this.byLongName.has(`-${arg}`)
        ? `did you mean -${arg}?`
        : this.byLetter.has(otherCase)
          ? `did you mean -${otherCase}? ${this.helpHint()}`
          : this.helpHint();
      throw new FigconvertError(`unknown option -${letter}${this.forLanguages()}`, { hint });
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
