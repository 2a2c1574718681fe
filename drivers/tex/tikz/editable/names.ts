import { tally } from '../../../../src/geometry/list.ts';
import { mainPieceOf, rowsOf } from '../../../../src/structure/labels.ts';
import type { Element, Node, Vertex } from '../../../../src/structure/structure.ts';
import { MATH_SYMBOLS } from '../../../../src/text/tex/characters.ts';
import { UniqueNames } from '../../../shared/unique-names.ts';

const USUAL_WORDS = 2;
const MOST_WORDS = 4;
const LONGEST_WORD = 24;
/** No name should end in one of these. */
const FILLER = /^(and|or|of|to|the|for|in|on|with)$/;
const GREEK_LETTER =
  /^(var)?(alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega)$/i;
/** Commands that are read aloud. All others only say how a thing is set. */
const SPOKEN =
  /^(sum|prod|int|infty|nabla|partial|times|oplus|otimes|top|bot|ell|sin|cos|log|exp|min|max)$/;
/** With the argument that is no text. */
const SETTING = /\\(?:(?:text)?color|[hv]space\*?|fontsize\{[^{}]*\}|begin|end)\{[^{}]*\}/g;
/** TikZ takes a coordinate with this word for a crossing of two lines. */
const KEYWORD = /intersection$/;
/** A comment like this is a name as it stands. */
const LEGAL = /^[a-z](?:[-_]?[a-z\d]){0,39}$/i;
const SIGNS: Record<string, string> = { '+': 'plus', '-': 'minus', '*': 'times', '=': 'equals' };

/** The letters and digits of a text, word by word. */
function wordsOf(text: string): string[] {
  const words = text
    .replace(/[^ -~]/gu, (character) => `${MATH_SYMBOLS.get(character) ?? character}{}`)
    .normalize('NFKD')
    .replace(SETTING, '')
    .replace(/\\[dt]?(frac|sqrt)\b.*/, ' $1')
    .replace(/\\([a-z]+)/gi, (_, name: string) =>
      GREEK_LETTER.test(name) || SPOKEN.test(name) ? name : '',
    )
    .replace(/(?<=\w)\(.*/, '')
    .replace(/(?<=\w)'+(?!\w)/g, (primes) => 'p'.repeat(primes.length))
    .replace(/[{}$^']|\\.|\p{M}|_(?=[{\d]|.\b)/gu, '')
    .match(/[a-z\d]+/gi);
  const sign = SIGNS[text.replace(/[$\s]/g, '')];
  return words?.map((word) => word.slice(0, LONGEST_WORD)) ?? (sign ? [sign] : []);
}

/** Letters, digits and hyphens, starting with a letter. */
function identifier(words: readonly string[]): string {
  const name = words.join('-');
  const isProse = /^[A-Z][a-z]{2,}(-|$)|[A-Z]{5}/.test(name) && !GREEK_LETTER.test(name);
  return (isProse ? name.toLowerCase() : name).replace(/^\d/, 'n$&').replace(KEYWORD, '$&1');
}

/** For each label, the words of its first line or as few more as tell it from the others. */
function shortestNames(labels: readonly (readonly string[])[]): string[] {
  const wordings = labels.map((rows) => rows.flatMap(wordsOf).slice(0, MOST_WORDS));
  const distinct = [...new Map(wordings.map((words) => [words.join(), words])).values()];
  const beginnings = tally(
    distinct.flatMap((words) => words.map((_, last) => words.slice(0, last + 1).join())),
  );
  return wordings.map((words, index) => {
    let count = Math.min(wordsOf(labels[index]?.[0] ?? '').length, USUAL_WORDS) || 1;
    const isEnough = (): boolean =>
      beginnings.get(words.slice(0, count).join()) === 1 && !FILLER.test(words[count - 1] ?? '');
    while (count < words.length && !isEnough()) count++;
    return identifier(words.slice(0, count));
  });
}

/** What the author's comments call a node or a vertex, the nearest first. */
function commentsOn(element: Node | Vertex): string[] {
  const parts =
    element.kind === 'node' ? [element.part, ...(element.ring ? [element.ring.part] : [])] : [];
  const own = [...parts, ...(element.label ?? [])];
  const group = parts[0]?.groups.at(-1);
  const isAlone = group?.objects.every((member) => own.some(({ object }) => object === member));
  return [...own.map(({ object }) => object), ...(group && isAlone ? [group] : [])].flatMap(
    ({ comments }) => comments?.[0] ?? [],
  );
}

/** The lines in the largest font, which are the title if there is one. */
function titleOf({ label }: Node | Vertex): string[] {
  if (!label) return [];
  const largest = mainPieceOf(label).size;
  const titles = rowsOf(label).filter((row) => mainPieceOf(row).size === largest);
  return titles.map((row) => row.map(({ object }) => object.content).join(''));
}

/** The names of the nodes and the vertices: from a comment, else from the label, else by number. */
export function namesFor(
  elements: readonly Element[],
  stemFor: (element: Node | Vertex) => string,
): Map<Node | Vertex, string> {
  const named = elements.filter((element) => element.kind === 'node' || element.kind === 'vertex');
  const unique = new UniqueNames('-');
  const names = new Map<Node | Vertex, string>();
  // A name that the author chose is not to be numbered for the sake of one that we made.
  for (const element of named) {
    const comments = commentsOn(element).map((comment) => comment.trim());
    const given = comments.find((comment) => LEGAL.test(comment) && !KEYWORD.test(comment));
    const words = comments.map(wordsOf).find(({ length }) => length > 0);
    if (words) names.set(element, unique.take(given ?? identifier(words.slice(0, MOST_WORDS))));
  }
  const rest = named.filter((element) => !names.has(element));
  const fromLabels = shortestNames(rest.map(titleOf));
  rest.forEach((element, index) => {
    const name = fromLabels[index];
    if (name) names.set(element, unique.take(name));
  });
  for (const element of rest) {
    if (!names.has(element)) names.set(element, unique.numbered(stemFor(element)));
  }
  return names;
}
