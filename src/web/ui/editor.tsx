import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { Compartment, EditorState, type Extension, type Text } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Diagnostic } from '../../diagnostics.ts';
import { COLORS } from './syntax.ts';

/** A place to put the cursor. Each new object moves it there again. */
export interface Target {
  readonly line: number;
  readonly column?: number | undefined;
}

interface EditorProps {
  readonly label: string;
  readonly text: string;
  readonly syntax: Extension | undefined;
  /** Their lines are marked. */
  readonly remarks?: readonly Diagnostic[] | undefined;
  readonly target?: Target | undefined;
  /** Without it, the text is only to be read. */
  readonly onChange?: (text: string) => void;
}

const THEME = EditorView.theme({
  '&': { height: '100%' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { font: 'var(--code-font)' },
  '.cm-content': { padding: '0.6rem 0', caretColor: 'var(--ink)' },
  '.cm-gutters': { background: 'var(--surface)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { padding: '0 0.5rem 0 0.75rem' },
  '.cm-placeholder': { color: 'var(--faint)' },
  '.error': { background: 'var(--error-wash)' },
  '.warning': { background: 'var(--warning-wash)' },
  '.note': { background: 'var(--accent-wash)' },
});

/** Left to itself, Chromium would keep the colour of the replaced text by an inline style, which is forbidden. */
const TYPING_OVER = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== 'insertText' || data === null || view.state.selection.main.empty) {
      return false;
    }
    view.dispatch(view.state.replaceSelection(data), {
      userEvent: 'input.type',
      scrollIntoView: true,
    });
    return true;
  },
});

const syntaxSlot = new Compartment();
const remarkSlot = new Compartment();

export function Editor({ label, text, syntax, remarks, target, onChange }: EditorProps) {
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView>(null);
  /** The view outlives a rendering, and so reads these from here. */
  const latest = useRef({ text, onChange });
  latest.current.onChange = onChange;

  useLayoutEffect(() => {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      if (!docChanged || state.readOnly) return;
      const changed = state.doc.toString();
      if (changed === latest.current.text) return;
      latest.current.text = changed;
      latest.current.onChange?.(changed);
    });
    // In a shadow root the editor needs no inline styles, which the security policy forbids.
    const parent = host.current?.attachShadow({ mode: 'open' });
    const extensions = [listener, ...extensionsFor(label, onChange !== undefined)];
    view.current = new EditorView({ parent, doc: text, extensions });
    return () => view.current?.destroy();
  }, []);

  useLayoutEffect(() => {
    if (text === latest.current.text) return;
    latest.current.text = text;
    const { scrollTop = 0 } = view.current?.scrollDOM ?? {};
    view.current?.dispatch({
      changes: { from: 0, to: view.current.state.doc.length, insert: text },
    });
    view.current?.scrollDOM.scrollTo({ top: scrollTop });
  }, [text]);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: syntaxSlot.reconfigure(syntax ?? []) });
  }, [syntax]);

  useLayoutEffect(() => {
    view.current?.dispatch({ effects: remarkSlot.reconfigure(marksOf(remarks ?? [])) });
  }, [remarks]);

  useLayoutEffect(() => {
    if (!target || !view.current) return;
    const { from, to } = lineIn(view.current.state.doc, target.line);
    const anchor = Math.min(from + (target.column ?? 1) - 1, to);
    const effects = EditorView.scrollIntoView(anchor, { y: 'center' });
    view.current.dispatch({ selection: { anchor }, effects });
    view.current.focus();
  }, [target]);

  return <div class="editor" ref={host} />;
}

/** The Tab key is left alone, so that it leads out of the editor. */
function extensionsFor(label: string, isEditable: boolean): Extension[] {
  return [
    THEME,
    COLORS,
    lineNumbers(),
    highlightSpecialChars(),
    keymap.of([...defaultKeymap, ...historyKeymap]),
    syntaxSlot.of([]),
    remarkSlot.of([]),
    EditorView.contentAttributes.of({ 'aria-label': label }),
    isEditable
      ? [
          history(),
          TYPING_OVER,
          EditorView.lineWrapping,
          placeholder('Paste or type a drawing here'),
        ]
      : [
          EditorState.readOnly.of(true),
          // A phone then shows no keyboard.
          EditorView.contentAttributes.of({ inputmode: 'none' }),
        ],
  ];
}

function marksOf(remarks: readonly Diagnostic[]): Extension {
  return EditorView.decorations.compute(['doc'], ({ doc }) => {
    const marks = remarks.flatMap(({ severity, message, line }) => {
      const mark = Decoration.line({ class: severity, attributes: { title: message } });
      return line === undefined ? [] : mark.range(lineIn(doc, line).from);
    });
    return Decoration.set(marks, true);
  });
}

/** A file that ends too soon has its fault past the last line. */
const lineIn = (doc: Text, line: number) => doc.line(Math.min(Math.max(line, 1), doc.lines));
