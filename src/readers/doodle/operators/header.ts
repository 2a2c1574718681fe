import type { Arguments } from '../arguments.ts';
import type { Header, Percentages } from '../diagram.ts';
import { Mistake } from '../syntax.ts';
import type { Labels } from '../labels.ts';
import { type BetweenSteps, type Operator, operator, type Operators } from './operator.ts';
import { CELL_OPERATORS } from './view.ts';

interface InHeader extends BetweenSteps {
  readonly header: Header;
  readonly labels: Labels;
  readonly today: Date;
}

const FULL = 100;
const MAX_COMMENTS = 3;
/** In mm: the height of the page. */
const MAX_SPACE = 297;
const GRAYS = new Map([
  ['black', 0],
  ['white', FULL],
  ...[10, 20, 30, 40, 50, 60, 70, 80, 90].map((level) => [`gray${level}`, level] as const),
]);

function setting<Key extends keyof Header>(
  key: Key,
  usage: string,
  read: (args: Arguments, today: Date) => Header[Key],
): Operator<InHeader> {
  return operator(usage, (args, { header, today }) => {
    header[key] = read(args, today);
  });
}

const readString = (args: Arguments): string => args.string();
const readSpace = (args: Arguments): number => args.number('the length', 0, MAX_SPACE);

function readYear(args: Arguments, today: Date): number {
  if (args.nextIs('call')) {
    if (args.call().operator === '\\today') return today.getFullYear();
    throw new Mistake(String.raw`a date is a year, or a month, a day and a year, or \today`);
  }
  const first = args.number();
  if (args.remaining === 0) return first;
  args.number();
  return args.number();
}

function readColor(args: Arguments): Percentages {
  const gray = args.nextIs('name') ? GRAYS.get(args.word([...GRAYS.keys()])) : undefined;
  return ['red', 'green', 'blue'].map((channel) => gray ?? args.number(channel, 0, FULL));
}

const DATE = '(month, day, year)';
const COLOR = '(red, green, blue)';

export const HEADER_OPERATORS: Operators<InHeader> = {
  title: setting('title', '("text")', readString),
  designer: setting('designer', '("name")', readString),
  diagrammer: setting('diagrammer', '("name")', readString),
  diagramer: setting('diagrammer', '("name")', readString),
  design_date: setting('designYear', DATE, readYear),
  diagram_date: setting('diagramYear', DATE, readYear),
  color_front: setting('front', COLOR, readColor),
  color_back: setting('back', COLOR, readColor),
  left_margin: setting('left', '(mm)', readSpace),
  right_margin: setting('right', '(mm)', readSpace),
  top_margin: setting('top', '(mm)', readSpace),
  bottom_margin: setting('bottom', '(mm)', readSpace),
  horizontal_space: setting('horizontalSpace', '(mm)', readSpace),
  vertical_space: setting('verticalSpace', '(mm)', readSpace),
  ...CELL_OPERATORS,

  comment: operator('("text")', (args, { header, labels }) => {
    const text = labels.resolve(args.string(), args.place);
    if (header.comments.length < MAX_COMMENTS) header.comments.push(text);
    else throw new Mistake(`the header has room for ${MAX_COMMENTS} comments`);
  }),
};
