/**
 * An option is declared once. The command's parser and help, the library's types and the manual all
 * come from that. Its key in a table is its name in the library; `--kebab-case` of it, in the command.
 */
interface Declared {
  /** fig2dev's letter for it. */
  readonly letter?: string;
  /** A phrase that starts in lower case and has no full stop. */
  readonly help: string;
  /** Options of one group undo each other: on a command line, the last counts. */
  readonly group?: string;
  /** On a command line, this value is the same as leaving the option out. */
  readonly off?: string;
  /** As in fig2dev, the letter with a value that cannot be used is ignored, with a warning. */
  readonly forgiving?: boolean;
}

export interface FlagOption extends Declared {
  readonly type: 'flag';
  /** fig2dev's letter takes an argument and ignores it. The long name takes none. */
  readonly dummyArgument?: boolean;
}

export interface NumberOption extends Declared {
  readonly type: 'number';
  /** Stands for the value in the help. */
  readonly value: string;
  readonly min?: number;
  readonly max?: number;
  readonly integer?: boolean;
}

export interface ChoiceOption<Choice extends string = string> extends Declared {
  readonly type: 'choice';
  readonly choices: readonly Choice[];
  /** fig2dev's spellings of choices, for the command line. */
  readonly aliases?: ReadonlyMap<string, Choice>;
  /** Stands for the value in the help, where the choices are too many to list. */
  readonly value?: string;
}

export interface TextOption extends Declared {
  /** The command resolves a `path` against the working directory. `paths` may be given several times. */
  readonly type: 'text' | 'path' | 'paths';
  readonly value: string;
  /** Throws if the text cannot be used. It tells `forgiving` what to ignore. */
  readonly check?: (text: string) => unknown;
}

export type Option = FlagOption | NumberOption | ChoiceOption | TextOption;
export type OptionTable = Readonly<Record<string, Option>>;

interface ValueTypes {
  flag: boolean;
  number: number;
  choice: string;
  text: string;
  path: string;
  paths: readonly string[];
}

type ValueOf<O extends Option> =
  O extends ChoiceOption<infer Choice> ? Choice : ValueTypes[O['type']];

/** The values that a table's options take. Each may be left out. */
export type OptionValues<Table extends OptionTable> = {
  -readonly [Name in keyof Table]?: ValueOf<Table[Name]>;
};

export const declareOptions = <const Table extends OptionTable>(table: Table): Table => table;

const NO_EFFECT = 'has no effect';

/** The help of an option that is accepted only so that calls written for fig2dev keep working. */
export const noEffect = (reason: string): string => `${NO_EFFECT}: ${reason}`;

export const hasEffect = ({ help }: Option): boolean => !help.startsWith(NO_EFFECT);

/** The same options, accepted and ignored. */
export function withoutEffect<Table extends OptionTable>(table: Table, reason: string): Table {
  const ignored = { help: noEffect(reason), forgiving: true };
  const entries = Object.entries(table).map(([key, option]) => [key, { ...option, ...ignored }]);
  return Object.fromEntries(entries) as Table;
}

export function longName(key: string): string {
  return `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
}
