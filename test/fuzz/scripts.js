// Scripts that are well formed and mean nothing, so that they reach degenerate geometry.

import fc from 'fast-check';

/** Templates, one a line, in which each placeholder is filled with one of its choices. */
function statements(templates, choices) {
  const filled = (template) =>
    fc
      .tuple(
        ...template.split(/([#@~])/).map((part) => fc.constantFrom(...(choices[part] ?? [part]))),
      )
      .map((parts) => parts.join(''));
  return fc.array(fc.oneof(...templates.trim().split('\n').map(filled)), {
    maxLength: 8,
    size: 'max',
  });
}

const DOODLE = String.raw`
p = \middle(@, @);
q = \fraction(@, @, #, #);
p = \inter_cut([@, @], [@, @]);
q = \perpendicular([@, @], @);
[p, q] = \point_to_point(@, @, [@, @], [@, @]);
[p, q] = \line_to_line([@, @], [@, @], [@, @], [@, @]);
p = \line_to_line(@, @, @, [@, @]);
p = \point_to_line(@, @, [@, @], [@, @]);
[p, q] = \rabbit_ear(@, @, @);
p = \rabbit_ear(@, @, @, @);
\move(@, [@, @]);
\move(@, @);
\shift(@, #, #);
\valley_fold(@, @, #, [@, @]);
\fold(@, @, #, #);
\cut([@, @], @);
\hide(@);
\fill(\darker(back), @, @, @, @, @);
\simple_arrow(@, @, ~, ~, left, #);
\return_arrow([@, @], [@, @], ~, ~, right, #);
\open_arrow([@, @]);
\push_arrow(@, @, @, #);
\repeat_arrow(@, #, #, #);
\text(@, "x");
\debug;
\reset;
\clip(#, #);
\scale(#);
\visible_area_center(@);
} \rotate(#); \turn_over_vertical; \step {`;

export const doodleScripts = statements(DOODLE, {
  '@': ['a', 'b', 'c', 'd', 'm', 'p', 'q'],
  '#': ['0', '1', '-3', '50', '100', '99999'],
  '~': ['none', 'valley', 'unfold', 'mountain'],
}).map(
  (lines) =>
    String.raw`\diagram_header {} \step { \square(a, b, c, d); m = \middle(a, c); ${lines.join('\n')} }`,
);

const MATHSPIC = String.raw`
paper{units(~mm, ~pt), xrange(~, ~), yrange(~, ~), axes(LBXY), ticks(~, ~)}
var r = ~ ** ~ rem(~)
point*(@){~, ~}[radius=~, symbol=square(~)]
point*(@){intersection(@@, @@)}
point*(@){pointOnLine(@@, ~)}
point*(@){excircleCenter(@@@, @@)}
point*(@){@, rotate(@, ~)}
drawLine(@@@@)
drawArrow(@@)
drawPoint(@@)
drawCurve(@@@)
drawCircle(@, ~)
drawIncircle(@@@)
drawCircumcircle(@@@)
drawRightAngle(@@@, ~)
drawPerpendicular(@, @@)
drawAngleArrow{angle(@@@), radius(~), external, clockwise}
arrowShape(~, ~, ~)
dashArray(~pt, ~pt)
lineThickness(~pt)
text(x){~, ~}[tl]
\inboundscheckon \grid {#} {#}
\setquadratic \plot # # # # # # /
\ellipticalarc axes ratio #:# # degrees from # # center at # #
\axis left ticks numbered quantity # from # to # by # /
\startrotation by # # about # #
\betweenarrows {x} from # # to # #
\setdots <#pt> \linethickness=#pt`;

export const mathspicScripts = statements(MATHSPIC, {
  '@': ['A', 'B', 'C', 'D'],
  '#': ['0', '1', '-2', '2.5', '180'],
  '~': ['0', '1', '-2', '180', '1e5', 'r', 'AB', '1/r'],
}).map((lines) =>
  ['var r = 3', 'point(A){0,0}', 'point(B){4,0}', 'point(C){0,3}', 'point(D){8,0}', ...lines].join(
    '\n',
  ),
);
