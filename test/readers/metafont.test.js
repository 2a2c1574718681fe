// The expected values are what MetaPost shows for the same expressions, with mfpic's grafbase loaded.

import test from 'ava';
import { Budget } from '../../src/budget.ts';
import { interpolate } from '../../src/geometry/point.ts';
import { Evaluator } from '../../src/readers/mfpic/metafont/evaluator.ts';
import { symbolsOf } from '../../src/readers/mfpic/metafont/symbols.ts';
import { Variables } from '../../src/readers/mfpic/metafont/variables.ts';
import { TexError } from '../../src/text/tex/error.ts';
import { near } from '../support/drawings.js';

function evaluator(source) {
  const variables = new Variables();
  variables.set('x', 3);
  variables.set('A.2', [4, 8]);
  variables.set('factorial', {
    parameters: ['n'],
    body: symbolsOf('if n<2: 1 else: n*factorial(n-1) fi'),
  });
  return new Evaluator(symbolsOf(source), variables, { budget: new Budget(), place: { line: 1 } });
}

const VALUES = {
  '-x**2': 9,
  '2*x**2': 36,
  '2*x^2': 36,
  '2x**2': 36,
  '2/3x': 2,
  '1/2**2': 0.25,
  '2(x+1)': 8,
  'sind 30**2': 0.25,
  '3cosd 20x': 1.5,
  '2**-1': 0.5,
  '(-2)**3': -8,
  'round(-2.5)': -2,
  '7 mod -2': -1,
  'x ++ 4': 5,
  'asin 2': 90,
  'log 10': 2.30258,
  'invtan 1': 0.7854,
  '72.27pt': 72,
  'max(1, x, 2)': 3,
  'factorial(4)': 24,
  'if x<2: 1 elseif x<4: if x=3: 2 else: 0 fi else: 3 fi': 2,
  '2dir 90': [0, 2],
  'polar(2,180)': [-2, 0],
  '.25[origin, A2]': [1, 2],
  'A[x-1] rotated 90 shifted (1,0)': [-7, 4],
  '(1,2) zmul (3,4)': [-5, 10],
  '.7[green,blue]': [0, 0.3, 0.7],
  'RGB(255,51,0)': [1, 0.2, 0],
  '((0,0)..(60,40)..(40,90)) intersectiontimes ((0,50)--(100,50))': [1.17395, 0.61],
};

for (const [source, expected] of Object.entries(VALUES)) {
  test(`the value of ${source}`, (t) => near(t, evaluator(source).whole(), expected, 1e-4));
}

test('the length of a curve', (t) => {
  near(t, evaluator('arclength ((0,0)..(60,40)..(40,90))').whole(), 137.02559, 0.03);
});

/** The start, and then two control points and an end for each segment. */
const PATHS = {
  '(0,0)..(60,40)..(40,90)..(10,70)..(30,50)': `0 0 26.765 -1.845 51.409 14.584 60 40
    67.099 61.002 59.763 84.575 40 90 25.357 94.019 10.481 84.502 10 70 9.629 58.804 18.804 49.629 30 50`,
  '(0,0)..(60,40)..(40,90)..cycle': `0 0 26.019 -10.573 53.79 10.013 60 40
    64.131 59.95 57.751 81.284 40 90 -20.908 119.906 -63.236 25.696 0 0`,
  '(0,0){up}..tension 2 and 1.5..(60,40)..{curl 3}(40,90)': `0 0 0 14.12 45.604 30.436 60 40
    99.17 66.023 61.394 108.786 40 90`,
  '(0,0)..(60,40){left}..(40,90)..(0,50)..cycle': `0 0 40.01 -94.931 151.413 40 60 40
    32.837 40 53.386 78.907 40 90 24.189 103.103 3.97 80.898 0 50 -2.166 33.142 -6.632 15.735 0 0`,
  '(0,0){dir 80}...{dir -10}(100,0)': '0 0 3.015 17.097 58.348 7.344 100 0',
  '(0,0)..(20,20)--(40,20)..(60,0)..controls (70,-10) and (80,0)..(90,0)': `0 0 6.667 6.667 13.333 13.333 20 20
    26.667 20 33.333 20 40 20 46.667 13.333 53.333 6.667 60 0 70 -10 80 0 90 0`,
  '(0,0)..(30,0)..cycle': '0 0 0 -20 30 -20 30 0 30 20 0 20 0 0',
  '(0,0)..(10,10)..(10,10)..(30,0)..(40,10)': `0 0 3.333 3.333 6.667 6.667 10 10 10 10 10 10 10 10
    12.905 1.841 21.73 -2.572 30 0 34.776 1.485 38.515 5.224 40 10`,
  'subpath (0.5,1.25) of ((0,0)..(60,40)..(40,90))': `38.227 7.66 49.072 14.891 57.176 26.235 60 40
    60.983 44.792 61.229 49.614 60.793 54.328`,
};

const afterStart = (segment) =>
  segment.length === 4 ? segment.slice(1) : [1, 2, 3].map((k) => interpolate(...segment, k / 3));

for (const [source, numbers] of Object.entries(PATHS)) {
  test(`the path ${source}`, (t) => {
    const { start, segments, closed } = evaluator(source).whole();
    const actual = [start, ...segments.flatMap(afterStart)].flatMap(({ x, y }) => [x, y]);
    const expected = numbers.split(/\s+/).map(Number);
    t.is(actual.length, expected.length);
    near(t, actual, expected);
    t.is(closed, source.endsWith('cycle'));
  });
}

test("steps are counted in Metafont's numbers, which may overshoot the end", (t) => {
  t.is(evaluator('0 step .2 until 1').wholeList().length, 6);
  t.is(evaluator('0 step .1 until 1').wholeList().length, 10);
  t.deepEqual(evaluator('7, 2 downto 0, x,').wholeList(), [7, 2, 1, 0, 3]);
});

const FAULTS = {
  'y + 1': '"y" has no value',
  '(1,2) + 3': 'expected a pair, found the number 3',
  '(1,2': 'expected ")", found the end',
  '(0,0)..tension 0.5..(1,1)': 'a tension of 0.5 is below 0.75',
  '(0,0)--(1,0) & (2,0)--(3,0)': 'the paths beside & do not touch',
  'factorial(1e9)': '"e9" has no value',
  'factorial(1000)': 'an expression is nested too deeply',
};

for (const [source, message] of Object.entries(FAULTS)) {
  test(`the fault in ${source}`, (t) => {
    t.throws(() => evaluator(source).whole(), { instanceOf: TexError, message });
  });
}
