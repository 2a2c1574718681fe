import { escapeXml } from '../../../drivers/web/shared/xml.ts';
import type { Diagnostic } from '../../diagnostics.ts';
import { counted } from '../../diagnostics.ts';
import { SCRIPT, STYLE } from './assets.ts';

export interface Card {
  readonly title: string;
  /** URLs are relative to the page, and need no further escaping. */
  readonly preview: string | undefined;
  readonly outputs: readonly { readonly language: string; readonly url: string }[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Tells our page from a user's own. */
export const SIGNATURE = '<meta name="generator" content="figconvert">';

/** One file that fetches nothing but the previews beside it. */
export function galleryPage(cards: readonly Card[]): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${SIGNATURE}
<title>${counted(cards.length, 'drawing')}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
<h1>${counted(cards.length, 'drawing')}</h1>
<input id="filter" type="search" placeholder="Filter by name or warning" aria-label="Filter by name or warning" autofocus>
<output id="shown" for="filter"></output>
</header>
<main>
${cards.map(cardElement).join('\n')}
</main>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function cardElement({ title, preview, outputs, diagnostics }: Card): string {
  const picture =
    preview === undefined
      ? '<div class="preview">No picture</div>'
      : `<a class="preview" href="${preview}"><img src="${preview}" alt="${escapeXml(title)}" loading="lazy"></a>`;
  const links = outputs.map(({ language, url }) => `<a href="${url}">${language}</a>`);
  const remarks =
    diagnostics.length > 0 ? `<ul>${diagnostics.map(remarkElement).join('')}</ul>` : '';
  return `<article>${picture}<h2>${escapeXml(title)}</h2><nav>${links.join(' ')}</nav>${remarks}</article>`;
}

function remarkElement({ severity, message, hint, line, count }: Diagnostic): string {
  const place = line === undefined ? '' : ` in line ${line}`;
  const repeats = count === undefined ? '' : ` (${count} times)`;
  const advice = hint === undefined ? '' : ` <small>${escapeXml(hint)}</small>`;
  return `<li class="${severity}"><b>${severity}${place}:</b> ${escapeXml(message)}${repeats}${advice}</li>`;
}
