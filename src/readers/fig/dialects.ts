/** How one version of the Fig format differs from the others. */
export interface Dialect {
  readonly version: string;
  /** Which fields the objects have, and in what order. */
  readonly layout: 1 | 2 | 3;
  /** Which lines carry a corner radius; `pen` means that the pen field holds it. */
  readonly cornerRadius: 'always' | 'rounded' | 'pen';
  /** `greys`: 0 is none, and 1 to 5 run from black to white. `shifted`: today's value plus one. */
  readonly fills: 'greys' | 'shifted' | 'current';
  /** What a text's font number means where its flags do not say. */
  readonly fonts: 'latex' | 'postscript' | 'flags';
  /** Text in the default font is TeX, as TransFig had it. */
  readonly defaultFontIsTex: boolean;
  /** For text of size 0. */
  readonly defaultTextSize: number;
  readonly xSplines: boolean;
}

const FIG_3_2: Dialect = {
  version: '3.2',
  layout: 3,
  cornerRadius: 'always',
  fills: 'current',
  fonts: 'flags',
  defaultFontIsTex: false,
  defaultTextSize: 11,
  xSplines: true,
};
const FIG_3_1: Dialect = { ...FIG_3_2, version: '3.1', xSplines: false };
const FIG_3_0: Dialect = { ...FIG_3_1, version: '3.0' };
const FIG_2_1: Dialect = { ...FIG_3_0, version: '2.1', layout: 2, fills: 'shifted' };
const FIG_2_0: Dialect = {
  ...FIG_2_1,
  version: '2.0',
  cornerRadius: 'rounded',
  fonts: 'postscript',
};
const FIG_1_4: Dialect = {
  ...FIG_2_0,
  version: '1.4',
  cornerRadius: 'pen',
  fills: 'greys',
  fonts: 'latex',
};
const FIG_1_4_TFX: Dialect = { ...FIG_1_4, version: '1.4-TFX', defaultFontIsTex: true };
const FIG_1_3: Dialect = { ...FIG_1_4, version: '1.3', layout: 1, defaultTextSize: 18 };

export const CURRENT_DIALECT = FIG_3_2;
/** The only version whose first line does not name it. */
export const UNNAMED_DIALECT = FIG_1_3;

const DIALECTS: readonly Dialect[] = [
  FIG_3_2,
  FIG_3_1,
  FIG_3_0,
  { ...FIG_3_0, version: '2.2' },
  FIG_2_1,
  FIG_2_0,
  FIG_1_4_TFX,
  FIG_1_4,
  FIG_1_3,
];

/** By what follows `#FIG` on the first line. */
export function findDialect(version: string): Dialect | undefined {
  const spelled = version.toUpperCase().replace(',', '.');
  return DIALECTS.find((dialect) => spelled.startsWith(dialect.version));
}
