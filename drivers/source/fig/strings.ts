import type { Figure, FigureObject, Page, Text } from '../../../src/model/figure.ts';
import { isSymbolFont } from '../../../src/model/fonts.ts';
import { isAscii, isValidUtf8 } from '../../../src/text/encodings.ts';
import { symbolCode } from '../../../src/text/symbol-encodings.ts';

/** Symbol and Dingbats are stored by their own codes. A character that they lack stays as it is. */
function storedContent({ content, font, tex }: Text): string {
  if (!isSymbolFont(font) || tex) return content;
  return content.replace(/./gsu, (character) => {
    const code = symbolCode(font, character);
    return code === undefined ? character : String.fromCharCode(code);
  });
}

function stringsIn(objects: readonly FigureObject[]): string[] {
  return objects.flatMap((object) => {
    const comments = object.comments ?? [];
    if (object.kind === 'group') return [...comments, ...stringsIn(object.objects)];
    if (object.kind === 'picture') return [...comments, object.file];
    return object.kind === 'text' ? [...comments, storedContent(object)] : comments;
  });
}

/** It must be in Latin-1, and not be taken for UTF-8 when it is read again. */
function survivesAsLatin1(text: string): boolean {
  return isAscii(text) || (!/[\x80-\x9f\u0100-\uffff]/.test(text) && !isValidUtf8(text));
}

/** Every xfig reads Latin-1, so UTF-8 is used only for a drawing that needs it. */
export function needsUtf8({ comments = [] }: Figure, { objects }: Page): boolean {
  return ![...comments, ...stringsIn(objects)].every(survivesAsLatin1);
}

/** A text's string, with its end mark. */
export function escapedContent(text: Text, inUtf8: boolean): string {
  const special = inUtf8 ? /[^ -~\x80-\uffff]/g : /[^ -~]/g;
  const octal = (character: string): string =>
    `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const content = storedContent(text).replaceAll('\x01', ' ').replaceAll('\\', '\\\\');
  return `${content.replace(special, octal)}\\001`;
}
