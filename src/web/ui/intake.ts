// The ways in which files reach the page.

import { NOT_THE_USERS } from '../../readers/recognize.ts';
import { type Files, typedDrawing } from '../workspace.ts';

type Entry = [path: string, file: File];

export interface Intake {
  /** Reading a folder takes a while. */
  readonly onFiles: (files: Promise<Files>) => void;
  readonly onDragging: (isDragging: boolean) => void;
}

export const chosenFiles = (files: Iterable<File>): Files =>
  new Map(Array.from(files, (file) => [file.webkitRelativePath || file.name, file]));

/** Takes what is dropped or pasted anywhere on the page, until the signal aborts. */
export function listenForFiles({ onFiles, onDragging }: Intake, signal: AbortSignal): void {
  // Before the editor, which would insert a file's text.
  const options = { capture: true, signal };
  const onDrag = (event: DragEvent): void => {
    const { dataTransfer, type, relatedTarget } = event;
    if (!dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    event.stopPropagation();
    onDragging(type === 'dragover' || (type === 'dragleave' && relatedTarget !== null));
    if (type === 'drop') onFiles(transferredFiles(dataTransfer));
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    addEventListener(type, onDrag, options);
  }

  const onPaste = (event: ClipboardEvent): void => {
    const { clipboardData } = event;
    const text = clipboardData?.getData('text/plain') ?? '';
    if (clipboardData?.files.length) onFiles(transferredFiles(clipboardData));
    else if (text.trim() !== '' && !isInTextField(event)) onFiles(typedDrawing(text));
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  addEventListener('paste', onPaste, options);
}

function isInTextField(event: Event): boolean {
  const [target] = event.composedPath();
  if (!(target instanceof HTMLElement)) return false;
  return target.isContentEditable || target.matches('textarea, input[type=text]');
}

/** The items can be asked only while their event lasts, so that comes before any waiting. */
async function transferredFiles({ items }: DataTransfer): Promise<Files> {
  const found = Array.from(items, async (item): Promise<Entry[]> => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) return filesAt(entry);
    return file ? [[file.name, file]] : [];
  });
  return new Map((await Promise.all(found)).flat());
}

async function filesAt(entry: FileSystemEntry): Promise<Entry[]> {
  if (NOT_THE_USERS.test(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File | undefined>((resolve) => {
      // As for the command, a link that leads nowhere is no file.
      (entry as FileSystemFileEntry).file(resolve, () => resolve(undefined));
    });
    return file ? [[entry.fullPath.replace(/^\//, ''), file]] : [];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Entry[][] = [];
  // Each call gives only some of the entries.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (entries.length === 0) return found.flat();
    found.push(...(await Promise.all(entries.map(filesAt))));
  }
}
