import test from 'ava';
import { passesFor } from '../../scripts/fidelity/passes.ts';
import { drawing, label, triangle } from './_drawings.js';

function sources(source, typeset = false) {
  return Object.fromEntries(passesFor(source, typeset).map((pass) => [pass.name, pass.source]));
}

test('a plain drawing has one pass', (t) => {
  t.deepEqual(sources(drawing(triangle())), { shapes: drawing(triangle()) });
});

test('each further pass adds one feature to the solid shapes', (t) => {
  t.deepEqual(sources(drawing(triangle({ style: 1, fill: 45 }), label('Hi'))), {
    shapes: drawing(triangle({ fill: 20 })),
    text: drawing(triangle({ fill: 20 }), label('Hi')),
    dashes: drawing(triangle({ style: 1, fill: 20 })),
    patterns: drawing(triangle({ fill: 45 })),
  });
});

test('TeX labels and text beyond ASCII are left out, but symbols stay', (t) => {
  t.is(sources(drawing(label('$x$', { flags: 6 }))).text, undefined);
  t.is(sources(drawing(label('caf\\351'))).text, undefined);
  t.truthy(sources(drawing(label('\\351', { font: 32 }))).text);
});

test('hyphens and quotes are replaced', (t) => {
  t.is(sources(drawing(label("it's-a"))).text, drawing(label('it+s+a')));
});

test('typeset text is judged at its true size, and only in PostScript fonts', (t) => {
  t.like(passesFor(drawing(label('Hi')), true)[1], { trueFontSize: true, rule: { slackBp: 3 } });
  t.is(sources(drawing(label('Hi', { flags: 0 })), true).text, undefined);
  t.truthy(sources(drawing(label('Hi', { flags: 0 })), false).text);
});
