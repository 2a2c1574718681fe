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

const MFPIC = String.raw`
~\polyline{@, @, @}
~\polygon{@, @, @, @}
~\rect{@, @}
~\curve[#]{@, @, @, @}
~\cyclic{@, @, @}
~\convexcurve{@, @, @, @}
~\fcncurve[#]{@, @, @}
~\fcnspline{@, @, @}
~\closedcspline{@, @}
~\circle{@, #}
~\circle[t]{@, @, @}
~\arc*[r]{@, @, #}
~\arc{@, @, #}
~\sector{@, #, #, #}
~\ellipse[#]{@, #, #}
~\gbrace{@, @, @}
~\function{#, #, #}{ln(x)/(x-#)}
~\plrregion[s]{#, 180, 30}{#*sind t}
~\mfobj{@{@}..tension 2..@...@--cycle}
~\mfobj{curpath scaled # & subpath (#,#) of curpath}
~\tlabelrect[#][tr]@{$x$}
~\tlabeloval[#]@{}
~\connect \lines{@} \arc[p]{@, #, #, #} \endconnect
~\axis[#]{l} \xmarks[#]{# step # until #}
\piechart{@, #}{#, #} ~\piewedge[x#]{1}
\regpolygon{#}{K}{K0=@}{K2=@}
\headshape{#}{#}{true} \headlen=#pt \penwd{#}
\scale{#} \xslant{#} \mirror{@}{@}
\plrgrid{#, #} \grid[#]{#, #}
\vectorfield{2, 2}{(y/x, #)}{true}
\tile{T, #pt, #, #, true} \point{@} \endtile \tess{T}\circle{@, 1}
\tcaption[#, #]{a b \\ c} \clipmfpic \usetruebbox
\usemplabels \tlabel[cc#]@{a} \tlpointsep{#}
\mfpfor{k = # upto #} ~\circle{@, k} \endmfpfor`;

const MFPIC_PREFIXES =
  String.raw`\draw \arrow \arrow*[b2] \arrow\reverse\arrow \dashed[0,2] \dotted \gfill
  \gclip \hatch \polkadot \shade\lclosed \sclosed \bclosed \makesector \trimpath{9} \partpath{.7,2} \doubledraw
  \parallelpath{1} \cutoffafter{unitsquare} \plot{Star} \coil{0,2,8,2} \sinewave{0,0,9,2} \arrowmid{Lefthook}
  \scalepath{(1,1),0} \rotatepath{(0,0),90}`.split(/\s+/);

export const mfpicScripts = statements(MFPIC, {
  '@': ['(0,0)', '(1,1)', '(2,2)', '(3,0)', '(0,3)', '(-2,1000)'],
  '#': ['0', '1', '-2', '2.5', '5', '180'],
  '~': MFPIC_PREFIXES,
}).map(
  (lines) => String.raw`\mfpic[10]{-4}{4}{-3}{3} \lines{(0,1),(1,0)} ${lines.join('\n')} \endmfpic`,
);

const TEXDRAW = String.raw`
\move @ \lvec @ \lvec @
\avec @
\ravec @
\clvec @ @ @
\lfill f:#
\ifill f:#
\lcir r:#
\fellip f:# rx:# ry:#
\larc r:# sd:# ed:#
\linewd # \lpatt (# #)
\arrowheadtype t:~ \arrowheadsize l:# w:#
\bsegment \setsegscale #
\esegment
\savepos @(*a *b) \relunitscale #
\rtext td:# @{$x$}
\cossin @@\c\s \rlvec ({\c} \s)
\realdiv {#}{#}\q \rmove ({\q} 1)
\writeps{closepath gsave # setgray eofill grestore}
\PSarc r:# sd:# ed:# @ \PSfill
\drawbb`;

export const texdrawScripts = statements(TEXDRAW, {
  '@': ['(0 0)', '(1 1)', '(2 2)', '(3 0)', '(0 3)', '(*a *b)'],
  '#': ['0', '1', '-2', '0.5', '180'],
  '~': ['T', 'F', 'W', 'V', 'H'],
}).map((lines) => String.raw`\btexdraw \drawdim mm ${lines.join('\n')} \etexdraw`);

/** Pieces of TeX in any order, most of them out of place. */
export const texNoise = fc
  .array(
    fc.constantFrom(
      ...String.raw`{ } } [ ] $ & # #1 = 1 2pt x \a \a \b \def \edef \let \gdef \global \newcommand \newif \ifa \atrue
        \ifx \ifnum \ifcase \iffalse \else \or \fi \expandafter \csname \endcsname \the \number \noexpand \futurelet
        \newcount \newdimen \advance \divide \setlength \numexpr \loop \repeat \begin \end {a} \bgroup \small \font
        \fontsize \color \hbox \string \verb| % \tlabel(0,0) \point \headlen \setrender \using \connect \endconnect
        \mfpfor{k=1,2} \mfpuntil \endmfpfor \tlabels \axislabels \mfpic{0}{1}{0}{1} \endmfpic \magnification`.split(
        /\s+/,
      ),
    ),
    { maxLength: 14, size: 'max' },
  )
  .map((pieces) => pieces.join(' '));
