import type { ByteWriter } from '../../shared/byte-writer.ts';
import { commandsIn, inPlainTex, provideUsed, textStandIns } from '../shared/plain-tex.ts';
import type { TikzSettings } from './options.ts';

/**
 * The library `external` looks ahead for `\end{tikzpicture}`, so a picture must be an environment.
 * beamer looks ahead for `\begin` and `\end` too, and must not find them here.
 * Scopes use the two as well, so only the picture's end closes the group that holds them.
 */
const ENVIRONMENT = [
  String.raw`\expandafter\def\csname begin\endcsname?1{\csname?1\endcsname}\let\figaftertikzpicture\endgroup`,
  String.raw`\expandafter\def\csname end\endcsname?1{\csname end?1\endcsname\csname figafter?1\endcsname}`,
];

const PICTURE_COMMANDS = {
  // The inner definition takes an optional star.
  resizebox: String.raw`?1?2?3{\def\includegraphics??1??{\pgfimage[width=?1,height=?2]}?3}`,
  rotatebox: String.raw`?1?2{\tikz\node[rotate=?1]{?2};}`,
  reflectbox: String.raw`?1{\tikz\node[xscale=-1]{?1};}`,
};

/** What must come before a `tikzpicture` for plain TeX to read it. It all ends with the picture. */
export function plainTexPrelude(picture: ByteWriter, { documentFont }: TikzSettings): string[] {
  const used = commandsIn(picture);
  const standIns = [...textStandIns(used, documentFont), ...provideUsed(PICTURE_COMMANDS, used)];
  return inPlainTex([...ENVIRONMENT, ...standIns], '\\begingroup');
}
