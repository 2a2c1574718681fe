import type { Budget } from '../../budget.ts';
import { FigconvertError, type Place, type Reporter } from '../../diagnostics.ts';
import { checkLimit } from '../../limits.ts';
import { suggestion } from '../../suggest.ts';
import { Arguments } from './arguments.ts';
import { DEFAULT_VIEW, type Diagram, Header, Step } from './diagram.ts';
import { Labels } from './labels.ts';
import { ARROW_OPERATORS } from './operators/arrows.ts';
import { CONSTRUCTIONS } from './operators/constructions.ts';
import { EDGE_OPERATORS } from './operators/edges.ts';
import { FACE_OPERATORS } from './operators/faces.ts';
import { HEADER_OPERATORS } from './operators/header.ts';
import type { BetweenSteps, InStep, Operators } from './operators/operator.ts';
import { PAPER_OPERATORS } from './operators/paper.ts';
import { TEXT_OPERATORS } from './operators/text.ts';
import { BETWEEN_OPERATORS, TURNING_OPERATORS, VIEW_OPERATORS } from './operators/view.ts';
import { Sheet } from './sheet.ts';
import { type Block, HEADER, Mistake, type Statement, STEP } from './syntax.ts';

const STEP_OPERATORS: Operators<InStep> = {
  ...PAPER_OPERATORS,
  ...EDGE_OPERATORS,
  ...FACE_OPERATORS,
  ...ARROW_OPERATORS,
  ...TEXT_OPERATORS,
  ...VIEW_OPERATORS,
};

/** Where each kind of operator belongs, as a hint to one that stands elsewhere. */
const HOMES = [
  { table: STEP_OPERATORS, hint: String.raw`put it in a \step { }, with no name before it` },
  { table: CONSTRUCTIONS, hint: String.raw`in a \step { }, write name = before it` },
  { table: HEADER_OPERATORS, hint: String.raw`put it in the \diagram_header { }` },
  { table: BETWEEN_OPERATORS, hint: 'put it between two steps' },
];

export const BUILT_IN: ReadonlySet<string> = new Set([
  ...HOMES.flatMap(({ table }) => Object.keys(table).map((name) => `\\${name}`)),
  ...[HEADER, STEP, '\\define', '\\include', '\\today', '\\darker', '\\lighter'],
]);

const isBlock = (part: Block | Statement): part is Block => 'statements' in part;

function lookUp<Found>(table: Record<string, Found>, { operator }: Statement): Found | undefined {
  const name = operator.replace(/^\\/, '');
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

function misplaced(statement: Statement): FigconvertError {
  const { operator, place } = statement;
  const home = HOMES.find(({ table }) => lookUp<unknown>(table, statement));
  return new FigconvertError(
    home ? `${operator} cannot stand here` : `there is no operator or macro ${operator}`,
    { ...place, hint: home?.hint ?? suggestion(operator, BUILT_IN) },
  );
}

/** Carries out a script. */
export class Interpreter {
  private readonly header = new Header();
  private readonly state: BetweenSteps = { sheet: new Sheet(), view: { ...DEFAULT_VIEW } };
  private readonly steps: Step[] = [];
  private readonly labels: Labels;

  constructor(
    private readonly parts: readonly (Block | Statement)[],
    private readonly report: Reporter,
    private readonly budget: Budget,
  ) {
    const steps = parts.filter(isBlock).filter(({ operator }) => operator === STEP);
    this.labels = new Labels(steps, report);
  }

  run(today: Date): Diagram {
    const { header, labels, state } = this;
    const [first, ...rest] = this.parts;
    if (!first || !isBlock(first) || first.operator !== HEADER) {
      throw new FigconvertError(`a Doodle diagram starts with ${HEADER} { }`, {
        ...(first?.place ?? { line: 1 }),
        hint: 'only macros may come before it; a file of macros is included, not converted',
      });
    }
    for (const statement of first.statements) {
      this.perform(HEADER_OPERATORS, statement, { ...state, header, labels, today });
    }
    for (const part of rest) {
      if (!isBlock(part)) this.perform(BETWEEN_OPERATORS, part, state);
      else if (part.operator === STEP) this.runStep(part);
      else throw new FigconvertError(`a diagram has only one ${HEADER}`, part.place);
    }
    return { header, steps: this.steps };
  }

  private runStep({ statements, place }: Block): void {
    const { header, labels, state } = this;
    const centered = state.sheet.vertices.get(state.centerVertex ?? '');
    const view = { ...state.view, center: centered?.position ?? state.view.center };
    const step = new Step(this.steps.length + 1, place, state.sheet, view);
    this.spend(step, place);

    const turns: Statement[] = [];
    for (const statement of statements) {
      const { sheet } = step;
      const subject = { step, sheet, view, header, labels, baseScale: state.view.scale };
      const isConstruction = statement.results.length > 0;
      if (isConstruction) this.perform(CONSTRUCTIONS, statement, { sheet, statement });
      else if (lookUp(TURNING_OPERATORS, statement)) turns.push(statement);
      else this.perform(STEP_OPERATORS, statement, subject);
      this.spend(step, statement.place);
    }

    this.budget.spend('scriptTokens', step.sheet.size, place);
    this.steps.push(step);
    state.sheet = step.sheet.carriedOver();
    state.lastStep = step;
    for (const turn of turns) this.perform(TURNING_OPERATORS, turn, state);
  }

  /** A statement, and a step, each take time in proportion to what is on the sheet. */
  private spend({ sheet, tags }: Step, place: Place): void {
    checkLimit('sheetParts', sheet.size + tags.length, place);
    this.budget.spend('folding', sheet.size, place);
  }

  private perform<Subject extends { readonly sheet: Sheet }>(
    table: Operators<Subject>,
    statement: Statement,
    subject: Subject,
  ): void {
    const operator = lookUp(table, statement);
    const hasStrayNames = statement.results.length > 0 && !Object.is(table, CONSTRUCTIONS);
    if (!operator || hasStrayNames) throw misplaced(statement);
    const args = new Arguments(statement, operator.usage, this.report, subject.sheet);
    try {
      operator.run(args, subject);
      args.end();
    } catch (error) {
      if (!(error instanceof Mistake)) throw error;
      this.report.warn(`${error.message}; skipped`, { ...statement.place, hint: error.hint });
    }
  }
}
