import type { Reader } from '../../reader.ts';
import { decodeSource, type Source } from '../../source.ts';
import type { LanguageMaker } from './context.ts';

interface TexPackage {
  readonly name: string;
  /** As its authors spell it. */
  readonly format: string;
  readonly suffixes: readonly string[];
  /** The beginning of a picture. */
  readonly telltale: RegExp;
  readonly load: () => Promise<LanguageMaker>;
}

const COMMENT = /(?<!\\)%.*/g;
/** A main file may leave all its pictures to the files that it inputs. */
const MAIN_FILE = /\\begin\s*\{document\}|\\bye\b/;

const textOf = ({ bytes }: Source): string => new TextDecoder().decode(bytes).replace(COMMENT, '');

/** The reader of a language whose pictures stand in TeX documents. */
export function texReader({ name, format, suffixes, telltale, load }: TexPackage): Reader {
  const loading = new RegExp(String.raw`\\(usepackage(\[[^\]\\]*\])?|input)\s*\{?${name}\b`);
  return {
    name,
    suffixes,

    recognizes(source) {
      const text = textOf(source);
      return telltale.test(text) || loading.test(text);
    },

    showsPictures(source) {
      const text = textOf(source);
      return telltale.test(text) || (loading.test(text) && MAIN_FILE.test(text));
    },

    async read(source, context) {
      const { text, encoding } = await decodeSource(source, context.options.encoding);
      const { readDocument, skimming } = await import('./document.ts');
      const language = context.options.skim ? skimming(name) : await load();
      const figure = await readDocument(text, language, context);
      return { figure, format, encoding, isDocument: true };
    },
  };
}
