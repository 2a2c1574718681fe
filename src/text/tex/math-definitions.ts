// Commands that MathJax lacks or builds otherwise than LaTeX does, spelled with those that it has.

import type { Token } from './tokens.ts';

const { raw } = String;

const mu = (count: number): string => raw`\mkern${count}mu `;

/** Pieces of one relation, which overlap. */
const joined = (...pieces: string[]): string => raw`\mathrel{${pieces.join(mu(-3))}}`;
/** Each piece is in braces, since MathJax would run neighbouring relations together. */
const [BAR, DOUBLE_BAR] = [raw`\smash{-}`, '{=}'];
const [LEFT, RIGHT] = [raw`{\leftarrow}`, raw`{\rightarrow}`];
const [DOUBLE_LEFT, DOUBLE_RIGHT] = [raw`{\Leftarrow}`, raw`{\Rightarrow}`];
const spacedOut = (relation: string): string => mu(5) + relation + mu(5);

export const MATH_DEFINITIONS = new Map<Token, string>(
  Object.entries({
    longrightarrow: joined(BAR, RIGHT),
    longleftarrow: joined(LEFT, BAR),
    longleftrightarrow: joined(LEFT, RIGHT),
    Longrightarrow: joined(DOUBLE_BAR, DOUBLE_RIGHT),
    Longleftarrow: joined(DOUBLE_LEFT, DOUBLE_BAR),
    Longleftrightarrow: joined(DOUBLE_LEFT, DOUBLE_RIGHT),
    implies: spacedOut(joined(DOUBLE_BAR, DOUBLE_RIGHT)),
    impliedby: spacedOut(joined(DOUBLE_LEFT, DOUBLE_BAR)),
    iff: spacedOut(joined(DOUBLE_LEFT, DOUBLE_RIGHT)),
    models: joined('{|}', DOUBLE_BAR),
    surd: raw`{\vcenter{\surd}}`,
    notin: raw`\mathrel{\rlap{\mkern1mu\smash[b]{/}}{\in}}`,
    // MathJax's own do not shrink in a script.
    ',': mu(3),
    ':': mu(4),
    '>': mu(4),
    ';': mu(5),
    '!': mu(-3),
    colon: `${mu(2)}{:}${mu(6)}`,
    // The nearest alphabet that formulae have.
    sl: raw`\it `,
  }).map(([name, source]) => [`\\${name}`, source]),
);
