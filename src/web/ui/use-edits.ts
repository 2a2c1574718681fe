import { useState } from 'preact/hooks';
import { baseName } from '../../file-names.ts';
import type { SourceText } from '../jobs.ts';
import { download } from './export.tsx';

const BYTE_ORDER_MARK = '\ufeff';

interface Edit {
  readonly source: SourceText;
  readonly file: File;
  readonly isSaved: boolean;
}

/** The drawings whose source has been changed, by path. */
export function useEdits() {
  const [edits, setEdits] = useState<ReadonlyMap<string, Edit>>(new Map());

  function put(path: string, source: SourceText, isSaved: boolean): File {
    const parts = [source.needsMark ? BYTE_ORDER_MARK : '', source.text];
    const file = new File(parts, baseName(path).replace(/\.gz$/i, ''));
    setEdits((earlier) => new Map(earlier).set(path, { source, file, isSaved }));
    return file;
  }

  return {
    edits,
    edit: (path: string, source: SourceText) => void put(path, source, false),
    save: (path: string, source: SourceText) => download(put(path, source, true)),
  };
}
