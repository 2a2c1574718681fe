// Tells the labels that are flagged as TeX, but plainly are not, from those that may be.

import { isCommand } from './text-mode.ts';
import { URL_COMMAND, VERBATIM } from './tokens.ts';

export type Verdict =
  /** `fault` is a clause that says why it cannot be TeX. Without one, there only is no TeX in it. */
  | { readonly kind: 'plain'; readonly fault?: string }
  /** `source` has its percentages escaped. `mayLoseText` is for a comment that may not be meant as one. */
  | { readonly kind: 'tex'; readonly source: string; readonly mayLoseText: boolean };

/** What a label says of itself. */
interface Evidence {
  /** Its commands and formulae are `doubtful` if they may as well be text, as in `DOMAIN\user`. */
  readonly tex: 'none' | 'doubtful' | 'sure';
  /** Why LaTeX would reject or garble it. */
  readonly fault?: string | undefined;
  readonly hasPercentage?: boolean;
  readonly mayLoseText?: boolean;
}

/** Nobody types more plain text into one line, and the patterns here would take long over it. */
const MAX_JUDGED_LENGTH = 1000;
/** One plain label may be a slip. This many show a habit. */
const FEWEST_FOR_A_HABIT = 2;

/** Stands in for what is surely TeX, and has been looked at. */
const SETTLED = '\\relax ';
const QUOTED = new RegExp(`${VERBATIM.source}|${URL_COMMAND.source}`, 'giu');
const ESCAPED = /\\[^a-z()[\]]/gi;
const COMMAND = /\\(?:[a-z]+|.)/gi;
const FORMULA = /\\\(.*?\\\)|\\\[.*?\\\]|\$\$[^$]+\$\$|\$[^$]+\$/g;
/** What only looks like a formula, with the character on either side of it. */
const DOLLAR_SIGNS = [
  /^.\$\d[^\\^_=]*[^\w)}]\$\d$/, // $5 or $6
  /^\d\$[ ,/-][^\\^_=]*\d\$.$/, // 5$ or 6$
  /^.\$(?:[A-Z][A-Z_]+|\{\w+\})(?:[ /:][^\\^=]*)\$[A-Z{]$/, // $HOME/$USER
];
const WINDOWS_PATH = /(?:^|\s)[a-z]:(?:\\[\w .-]+){2,}$/i;
/** As in `50%` and `load (%)`. It starts no comment even amid TeX. */
const PERCENTAGE = /(?<=[\d[(])%/;
/** Also as in `50 %`, `% of all`, `load in %` and `%d`. */
const PERCENT_SIGN = /(?<=\d ?|[[(]|^)%|(?<= )%$|%[sdf]\b/;

/** Tried in turn on what stands outside formulae and arguments. */
const FAULTS: readonly (readonly [pattern: RegExp, fault: string])[] = [
  [/\$/, 'a $ is missing, or is meant as a dollar sign'],
  [/_/, '_ works only between dollar signs'],
  [/\^/, '^ works only between dollar signs'],
  [/[#&]/, 'a # or & is out of place'],
  [/[{}]/, 'a brace is out of place'],
  [/(?:^|\s)~\w*\//, 'the ~ of a path would become a blank'],
  [/(?:^|\s)--[a-z]{2}/, 'the -- of an option would become a dash'],
];

/** LaTeX's default fonts have ¡, ¿ and a dash in the place of these, which nobody means. */
const LACKED_BY_TEX = /[<>|]/;
const MEANT_FOR_TEX = /[{~%]|<<|>>|--(?!>)|``|''/;

/** Whether TeX could show anything other than what was typed. */
export const meansMoreToTex = (label: string): boolean => /[\\{}$&#^_%~<>|]|--|``|''/.test(label);

/**
 * Judges all labels of a drawing. One such as `{a, b}` or `1--2` could be either, and is TeX unless
 * the drawing flags text whatever it says. `flagsAll` is for a drawing that is known to.
 */
export function judgeLabels(labels: Iterable<string>, flagsAll: boolean): Map<string, Verdict> {
  const judged = Array.from(new Set(labels), (label) => ({ label, ...evidenceOf(label) }));
  const plainCount = judged.filter(({ tex, fault }) => tex === 'none' && fault).length;
  const texCount = judged.filter(({ tex }) => tex === 'sure').length;
  const isHabit = flagsAll || (plainCount >= FEWEST_FOR_A_HABIT && plainCount > texCount);
  return new Map(
    judged.map(({ label, ...evidence }) => {
      const verdict = verdictOn(label, evidence, isHabit);
      // A flag that no author has set is nobody's fault.
      return [label, flagsAll && verdict.kind === 'plain' ? { kind: 'plain' } : verdict];
    }),
  );
}

function verdictOn(label: string, evidence: Evidence, isHabit: boolean): Verdict {
  const { tex, fault, hasPercentage, mayLoseText = false } = evidence;
  if (tex === 'none' && fault) return { kind: 'plain', fault };
  const lacksCharacters = tex === 'none' && LACKED_BY_TEX.test(label) && !MEANT_FOR_TEX.test(label);
  if (lacksCharacters || (isHabit && (tex !== 'sure' || fault))) return { kind: 'plain' };
  return { kind: 'tex', source: hasPercentage ? withPercentages(label) : label, mayLoseText };
}

function withPercentages(label: string): string {
  const pattern = new RegExp(`${QUOTED.source}|\\\\.|${PERCENTAGE.source}`, 'giu');
  return label.replace(pattern, (found) => (found === '%' ? '\\%' : found));
}

function evidenceOf(label: string): Evidence {
  if (label.length > MAX_JUDGED_LENGTH) return { tex: 'sure' };
  if (WINDOWS_PATH.test(label) && !label.match(/\\[a-z]{2,}/gi)?.some(isCommand)) {
    return { tex: 'none', fault: 'a path would be taken for macros' };
  }

  const unquoted = label.replace(QUOTED, SETTLED).replace(ESCAPED, SETTLED);
  const firstPercentIs = (percent: RegExp): boolean =>
    percent.exec(unquoted)?.index === unquoted.indexOf('%');
  const [hasPercentage, mayBeSign] = [firstPercentIs(PERCENTAGE), firstPercentIs(PERCENT_SIGN)];
  if (mayBeSign && texIn(withoutFormulae(unquoted)) === 'none') {
    return { tex: 'none', fault: 'a % would hide the rest of it' };
  }

  const [text = '', ...comment] = hasPercentage ? [unquoted] : unquoted.split('%');
  const prose = withoutFormulae(text);
  const tex = texIn(prose);
  // An environment or a definition gives & and # a meaning.
  const outside = /\\(begin|def)\b/.test(prose) ? '' : withoutGroups(prose, tex === 'none');
  const fault = FAULTS.find(([pattern]) => pattern.test(outside))?.[1];
  const mayLoseText = (tex === 'none' || mayBeSign) && /\S/.test(comment.join(''));
  return { tex, fault, hasPercentage, mayLoseText };
}

function withoutFormulae(text: string): string {
  return text.replace(FORMULA, (formula, at: number) => {
    const inContext = (text[at - 1] ?? ' ') + formula + (text[at + formula.length] ?? ' ');
    return DOLLAR_SIGNS.some((pattern) => pattern.test(inContext)) ? formula : SETTLED;
  });
}

function texIn(prose: string): Evidence['tex'] {
  const commands = Array.from(prose.matchAll(COMMAND));
  if (commands.length === 0) return 'none';
  const isSure = commands.some(
    ({ 0: name, index }) =>
      isCommand(name) ||
      !/[\w:]/.test(prose[index - 1] ?? '') ||
      prose[index + name.length] === '{',
  );
  return isSure ? 'sure' : 'doubtful';
}

/** Braces that have no partner stay. */
function withoutGroups(text: string, keepsContents: boolean): string {
  const flatter = text.replace(/\{([^{}]*)\}/g, keepsContents ? '$1' : '');
  return flatter === text ? text : withoutGroups(flatter, keepsContents);
}
