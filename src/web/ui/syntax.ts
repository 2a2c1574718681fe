import { HighlightStyle, StreamLanguage, syntaxHighlighting } from '@codemirror/language';
import { simpleMode } from '@codemirror/legacy-modes/mode/simple-mode';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';

/** The page's style sheet gives the colours. */
export const COLORS = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.comment, color: 'var(--faint)' },
    { tag: tags.keyword, color: 'var(--accent)' },
    { tag: tags.string, color: 'var(--literal)' },
  ]),
);

/** Just enough of each family of languages to guide the eye. */
const FAMILIES: { suffix: RegExp; tokens: Record<string, RegExp> }[] = [
  {
    suffix: /(\.(tex|e?epic|latex|pictex|mfpic|texdraw|mpic|m)|_t)(\.gz)?$/i,
    tokens: { comment: /%.*/, keyword: /\\([a-z@]+|.)/i, string: /\$[^$]*\$/ },
  },
  {
    suffix: /\.(doo|d)(\.gz)?$/i,
    tokens: { comment: /%.*/, keyword: /\\\w+/, string: /"[^"]*"/ },
  },
  {
    suffix: /\.fig(\.gz)?$/i,
    tokens: { comment: /#(?![\da-f]{6}\s*$).*/i, string: /[^\d\s#.-].*(?=\\001)/ },
  },
  {
    suffix: /\.(svg|map|html)$/i,
    tokens: { comment: /<!--.*?-->/, keyword: /<\/?[\w:]+|\/?>/, string: /"[^"]*"/ },
  },
];

const SYNTAXES = FAMILIES.map(({ suffix, tokens }) => {
  const start = Object.entries(tokens).map(([token, regex]) => ({ token, regex }));
  return { suffix, syntax: StreamLanguage.define(simpleMode({ start })) };
});

export const syntaxOf = (fileName: string): Extension | undefined =>
  SYNTAXES.find(({ suffix }) => suffix.test(fileName))?.syntax;
