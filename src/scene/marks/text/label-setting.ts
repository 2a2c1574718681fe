// It brings all of the TeX typesetter with it, and is loaded only where there are labels or macros.

import { quote } from '../../../diagnostics.ts';
import type { Text } from '../../../model/figure.ts';
import { printable, type Typesetter } from '../../../text/layout.ts';
import { TexError, TexSyntaxError } from '../../../text/tex/error.ts';
import { LabelTypesetter } from '../../../text/tex/labels.ts';
import { MacroReader } from '../../../text/tex/macro-files.ts';
import type { Style } from '../../../text/tex/style.ts';
import type { FigureRequest } from '../../request.ts';
import { depthFilter } from '../../select/depths.ts';
import { judgeFlags, reportVerdict } from './flags.ts';
import type { Label } from './labels.ts';

const MAX_LISTED_FILES = 3;

/** Works out the texts that are to be taken as TeX. Where TeX will set them, this is only to measure them. */
export async function setLabels(
  styles: ReadonlyMap<Text, Style>,
  isSetByTex: boolean,
  textTypesetter: Typesetter,
  request: FigureRequest,
): Promise<Map<Text, Label>> {
  const { settings, figure, report, budget } = request;
  const reader = new MacroReader(request);
  const macros = await reader.read(settings.macros ?? [], styles.size > 0);
  const typesetter = new LabelTypesetter(textTypesetter, budget, macros);
  const verdicts = settings.allTextIsTex ? undefined : judgeFlags(figure);
  const keepsDepth = depthFilter(settings.depths);
  const macroHint = hintForMacros([...reader.notFound]);
  const labels = new Map<Text, Label>();

  for (const [text, style] of styles) {
    const { line } = text;
    const isShown = (!text.hidden || settings.showHiddenText === true) && keepsDepth(text.depth);
    const content = printable(text.content);
    const verdict = verdicts?.get(content);
    if (verdict && isShown) reportVerdict(verdict, text, report);
    if (verdict?.kind === 'plain') {
      labels.set(text, { style });
      continue;
    }

    const source = verdict?.source ?? content;
    const outcome = await typesetter.typeset(source, style, text);
    if (!(outcome instanceof TexError)) {
      labels.set(text, { style, source, box: outcome.box });
      for (const remark of isShown && !isSetByTex ? outcome.remarks : []) {
        report.warn(`a label differs from LaTeX's: ${remark}`, { line });
      }
    } else if (isSetByTex) {
      labels.set(text, {
        style,
        source,
        box: await typesetter.estimate(source, style, text),
        isGuessed: true,
      });
      if (isShown) reportEstimate(outcome, text, macroHint, request);
    } else if (isShown) {
      warnOfSource(outcome, text, macroHint, request);
    }
  }
  return labels;
}

function hintForMacros(notFound: readonly string[]): string {
  const names = notFound.slice(0, MAX_LISTED_FILES).map((name) => quote(name));
  const hint = 'name the file that defines it with --macros FILE';
  return names.length > 0 ? `${hint}; \\input did not find ${names.join(', ')}` : hint;
}

/** There is one message for each unknown macro, however many labels use it. */
const subjectOf = ({ unknownMacro }: TexError, { content }: Text): string =>
  unknownMacro ? 'a label' : `the label ${quote(content)}`;

function warnOfSource(
  error: TexError,
  text: Text,
  macroHint: string,
  { report }: FigureRequest,
): void {
  report.warn(`${subjectOf(error, text)} is drawn as its source: ${error.message}`, {
    line: text.line,
    hint: error.unknownMacro
      ? macroHint
      : 'correct the label, or draw all labels as they are typed with --tex-labels literal',
  });
}

function reportEstimate(
  error: TexError,
  text: Text,
  macroHint: string,
  { report }: FigureRequest,
): void {
  const { line } = text;
  if (error instanceof TexSyntaxError) {
    report.warn(`LaTeX will reject ${subjectOf(error, text)}: ${error.message}`, {
      line,
      hint: 'correct the label, or clear its TeX flag',
    });
  } else {
    report.note(
      `the bounding box only estimates the size of ${subjectOf(error, text)}: ${error.message}`,
      {
        line,
        hint: error.unknownMacro && macroHint,
      },
    );
  }
}
