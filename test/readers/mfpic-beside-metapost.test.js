// Our picture of each group of mfpic's commands, beside the one that mfpic makes with MetaPost.

import { article, firstPage } from '../support/documents.js';
import { assertSamePicture, toolsFor } from '../support/pictures.js';
import { CLI, run, scratchFolder, testWith } from '../support/tools.js';

/** 1.4 bp, and 1% of the ink. */
const TOLERANCE = [4, 0.01];
const PDFLATEX = ['pdflatex', '-interaction=batchmode', '-halt-on-error', 'in'];

/** A title, and then the picture's commands. */
const PICTURES = String.raw`
circles
\circle[t]{(0,0),(1,1),(2,0)} \circle[c]{(3,3),(4,3)} \dashed\circle[s]{(0,3),(1,4),90}
\circle[r]{(4,0),(5,0),.8} \arrow\circle[q]{(4,1),(5,1),-.7}

arcs
\arrow\arc{(0,0),(2,0),-100} \arc[p]{(3,3),200,30,1} \arc[a]{(1,4),1,10,100}
\arc[c]{(4,0),(5,0),250} \arc[t]{(0,2),(1,1.5),(2,2.5)} \dotted\arc*[r]{(3,4),(4,4.5),.8}
\arc[q]{(0,3),(.5,3),.5} \draw\shade\makesector\arc{(2,1),(3,2),60}
\arccomplement\arc{(5,4),(5,5),200}

ellipses
\ellipse[30]{(1,1),1,.4} \dashed\ellipse{(4,1),.5,1} \fullellipse{(1,4),(2,4),(1.5,5)}
\halfellipse{(3,3),(3.5,4),(5,3)} \quarterellipse{(3,5),(5,5),(5,4)}
\gbrace{(0,2.5),(2,3),(3,2.5)} \dashed\rect{(5,2.5),(3.2,2)} \dashed\sector{(2.5,0),1,20,120}

curves
\curve[1.4]{(0,0),(1,1),(3,1),(4,0)} \cyclic{(0,2),(1,3),(2,2.5),(1,2)}
\convexcurve{(3,2),(3.5,3),(4.5,3),(5,2)} \fcncurve[.8]{(0,4),(1,5),(2,4.2),(4,4.8)}
\turtle{(4,4),(1,0),(0,1)}

splines
\qspline{(0,0),(1,1),(2,0),(3,1)} \closedcspline{(3,0),(5,0),(5,2),(4,1)}
\closedqspline{(0,1),(1,2),(0,2)} \computedspline{(0,3),(1,4),(2,3),(3,3.5)}
\closedcomputedspline{(3,4),(4,5),(5,4),(4,3)} \fcnspline{(0,4.5),(.5,5),(2,4.5),(3,5)}

beziers
\mfbezier{(0,0),(1,1),(3,1),(4,0)} \closedmfbezier[1.2]{(0,2),(1,3),(2,2.5),(1,2)}
\qbeziers{(3,2),(3.5,4),(4,2),(4.5,1),(5,3)}
\closedcbeziers{(0,4),(0,5),(1,5),(2,4),(1,3),(1,4)}
\mfobj{(2,5){down}..tension 2..{right}(3,4)--(4,4)...(5,5){up}...cycle}

regions
\draw\shade\btwnfcn{0,2,.1}{x*x/2}{2+sin x} \draw\hatch\belowfcn[s]{3,5,.5}{sqrt x}
\shiftpath{(2,4)} \plrregion{0,90,5}{1.5*sind(2t)} \gfill[.5white]\shiftpath{(4,4)}
\btwnplrfcn{0,200,10}{.5}{1}

a star that crosses itself
\gfill\polygon{(0,0),(2,5),(4,0),(-.5,3),(4.5,3)}

dashes
\dashed[8pt,3pt]\circle{(1,1),1} \dotted[2pt,6pt]\curve{(3,0),(4,2),(5,0)}
\dashpattern{a}{6pt,4pt,0pt,4pt} \gendashed{a} \polyline{(0,3),(5,3),(5,5)}
\plot[4pt,10pt]{Diamond} \function{0,4,.5}{4+x/8} \clearsymbols\plotnodes[6pt]{Circle}
\draw\polyline{(0,5),(1,4.6),(3,5)}

closing
\lclosed\curve{(0,0),(1,1),(2,0)} \sclosed\curve{(3,0),(4,1),(5,0)}
\bclosed[1.5]\curve{(0,3),(1,4),(2,3)} \sclosed\polyline{(3,3),(3,4),(4,5),(5,4),(5,3)}

hatches
\draw\thatch[6pt,30][red]\circle{(1,1),1} \draw\rhatch[8pt]\rect{(3,0),(5,2)}
\draw\polkadot\circle{(1.5,4),1.2} \draw\xhatch[7pt][blue]\polygon{(3,3),(5,3),(4,5)}

gradients
\fdef{gr}{t}{(1-t)*red+t*blue} \fdef{ag}{t,u}{(t,u,0)} \gradient{gr,3pt,45} \circle{(1,1),1}
\areagradient{ag,8pt,8pt} \rect{(3,0),(5,2)} \radialgradient{gr,4pt,(2,4)}
\polygon{(0,3),(4,3),(2,5)}

tiles
\tile{T,1pt,10,12,true} \polyline{(0,0),(5,14),(10,0)} \point{(5,3)} \endtile\draw\tess{T}
\circle{(1.5,1.5),1.5} \mfpimage[(1,1)]{J} \gfill\rect{(.5,.5),(1,1)} \circle{(1,1),.4}
\endmfpimage\putmfpimage{J}{(4,4),(4,1)}

parts of paths
\store{c} \circle{(2,2),1.5} \partpath{.1,.4} \mfobj{c} \subpath{4,5.5} \mfobj{c}
\cutoffafter{c} \polyline{(5,5),(2,2)} \cutoffbefore{c} \curve{(2,2),(1,3),(0,5)}
\arrow\trimpath{10pt,20pt} \polyline{(0,0),(5,0)} \parallelpath{.3} \curve{(4,0),(5,2),(4,4)}
\point{pathpoint(.6,c), point 6 of c}

arrows
\arrow[l10pt][r20]\polyline{(0,0),(2,0)}
\arrow[b6pt]\arrow\reverse\arrow[cred]\polyline{(0,1),(2,1)} \headshape{.6}{2}{true}
\arrow[l12pt]\polyline{(0,2),(2,2)}
\arrowmid{Square}[l5pt]\arrowtail{Crossbar}[l8pt]\arrowhead{Leftharpoon}[l9pt]\curve{(3,0),(4,2),(5,1)}
\penwd{3pt} \arrow*[l16pt]\polyline{(0,4),(4,4)}

transforms
\store{s} \polygon{(0,0),(1,0),(.3,.6)} \rotatepath{(1,1),70} \mfobj{s}
\reflectpath{(2,0),(3,3)} \mfobj{s} \scalepath{(-1,-2),2} \mfobj{s} \xscalepath{-1,3} \mfobj{s}
\yscalepath{-1,4} \mfobj{s} \slantpath{-2,2} \mfobj{s} \yslantpath{-3,1} \mfobj{s}
\xyswappath\mfobj{s} \transformpath{rotated 30 shifted (4,4)} \mfobj{s}

coords
\store{s} \polygon{(0,0),(1,0),(.3,.6)} \coords\shift{(2,2)} \rotate{40} \mfobj{s} \xscale{2}
\xslant{1} \mfobj{s} \endcoords\begin{coords} \turn[(0,2)]{90} \mfobj{s} \mirror{(0,1)}{(1,1)}
\mfobj{s} \end{coords} \zscale{(2,1)} \mfobj{s} \tlabel(4,4){x}

borders
\setallaxismargins{.5} \sideheadlen=6pt\doaxes{lbrt} \lmarks{1 upto 4} \bmarks[8pt]{1,2}
\setaxismarks{t}{outside} \tmarks{1 step .1 until 2} \rmarks{3} \dashed\axis{x} \tlpointsep{3pt}
\axislabels{l}{{A}1,{B}2} \axislabels{t}{{C}3} \axislabels{r}{{$g$}3} \axislabels{b}[bc]{{D}4}
\grid[2pt]{1,1}

grids
\gridlines{2,2} \plrgrid{1.5,30} \plrgridpoints[3pt]{3,20}

fields
\vectorfield{1,1}{.1*(-y,x)}{x+y>=2} \plrpatch{1,2.2,.5,10,80,30}

charts
\barchart[.2,.6,.7]{v}{1,2,(.5,1.5)} \draw\shade\chartbar{1} \chartbar{2} \gfill\chartbar{3}
\piechart{(3.5,3.5),1}{3,1,2} \piewedge{1} \gfill\piewedge[x.3]{2}
\draw\shade\piewedge[m(1,4)]{3} \barchart{h}{0,0,1} \chartbar{3}

labels and frames
\tlpathsep{2pt} \tlabelrect(1,1){ab} \tlabelrect[4pt][bl](2,1){$x^2$} \tlabeloval(1,3){oval}
\tlabelellipse[2](4,3){e} \tlabelcircle(4,5){g} \dashed\tlabelrect*(2,4){hid}
\tlabels{(0,0){p} [tr](5,0){q}} \plottext{+}{(3,0),(3,2)}
\tlabel[cc](1,5){two\\\hfil x\\\hfill lines}

mplabels
\usemplabels\tlabelcolor{red} \tlabel[cl40](1,1){turned} \tlabeloffset{5pt}{0pt}
\tlpointsep{4pt} \tlabel[tr90](4,4){$g_i$ up} \tlabel[cc]{(1,4),2*(1,1.5)}{w}
\gclear\rect{(0,4),(5,5)} \axes

clip
\gfill[.7white]\rect{(0,0),(3,3)} \function{0,5,.1}{2.5+2*sin(3x)}
\arrow\polyline{(0,5),(2,2.5)} \draw\gclip\circle{(2.5,2.5),2} \tlabel(0,0){a}

the option clip
\clipmfpic\function{-1,6,.1}{(x-2)**2-1} \gfill\circle{(5,0),1} \axes

waves
\zigzag{3pt,5pt,8pt,3pt} \polyline{(0,0),(5,0)} \sinewave{3pt,3pt,12pt,4pt}
\curve{(0,1),(2,2),(5,1)} \coil{3pt,3pt,8pt,4pt} \polyline{(0,3),(5,3)}
\doubledraw[4pt]\polyline{(0,4),(2,5),(5,4)} \zigzag{0pt,0pt,8pt,2pt} \circle{(1,6),.7}

loops
\mfpfor{r=.5 step .5 until 2} \mfpfor{c=(2,2),(3,3)} \circle{c,r}
\endmfpfor\endmfpfor\pairarray{X}{(0,5),(1,4),(0,3)} \polyline{X1,X[2],X[1+2],.5[X1,X3]}
\regpolygon{5}{K}{K0=(5,0)}{K1=(5,1)} \polygon{K1,K3,K5} \pointdef{A}(5,5)\point{\A}
\tlabel(\Ax,\Ay){A} \fdef{f}{u}{if u<2: u elseif u<3: 2 else: 5-u fi} \function[p]{0,5,.5}{f(x)}

a caption of two lines
\usecenteredcaptions\axes\tlabel(6,-1){far} \tcaption{\small First line\\ and $y=x^2$ too}

a caption and a size switch
\notruebbox\circle{(1,3),1} \scriptsize\tlabel(3,3){if $x>0$} \tcaption{so $x+y$}

symbols
\pointsize=9pt\plotsymbol{Triangle}{(0,0)} \plotsymbol{SolidStar}{(1,0)}
\plotsymbol{Square}{(2,0)} \plotsymbol{SolidDiamond}{(3,0)} \plotsymbol{Cross}{(4,0)}
\plotsymbol{Plus}{(5,0)} \pointcolor{Orange} \plotsymbol{Asterisk}{(0,1)}
\pointfillfalse\point{(1,1)} \setrender{\dashed\shade} \circle{(3,3),1}

a bold formula
\axes \tcaption{at \boldmath $x$}

a closing space and centred lines
\tlabel[cc](1,1){$-1$ \hspace{9pt}} \axes
\tcaption{\centerline{$a=1$} \\ \centerline{$b=22$}}`
  .trim()
  .split('\n\n')
  .map((entry) => entry.split(/\n(.*)/s));

const documentOf = (commands) =>
  article(
    String.raw`\usepackage[metapost,truebbox]{mfpic}\opengraphsfile{g}`,
    String.raw`\begin{mfpic}[20]{0}{5}{0}{5} ${commands} \end{mfpic}\closegraphsfile`,
  );

const testBeside = testWith([...toolsFor('mfpic'), ...toolsFor('tikz')]);

async function originalOf(t, commands) {
  const folder = scratchFolder(t, { 'in.tex': documentOf(commands) });
  await run(folder, ...PDFLATEX);
  await run(folder, 'mpost', '-interaction=batchmode', 'g');
  await run(folder, ...PDFLATEX);
  return { folder, page: await firstPage(folder, 'in.pdf') };
}

for (const [title, commands] of PICTURES) {
  testBeside(title, async (t) => {
    const { folder, page } = await originalOf(t, commands);
    await run(folder, process.execPath, CLI, '--strict', 'in.tex', 'out.pdf');
    assertSamePicture(t, page, await firstPage(folder), TOLERANCE);
  });
}

for (const [title, commands] of PICTURES.slice(-2)) {
  testBeside(`${title}, set by TikZ`, async (t) => {
    const { folder, page } = await originalOf(t, commands);
    await run(folder, process.execPath, CLI, '-L', 'tikz', '-P', 'in.tex', 'out.tex');
    await run(folder, ...PDFLATEX.with(-1, 'out'));
    assertSamePicture(t, page, await firstPage(folder), TOLERANCE);
  });
}
