import { appendAll } from '../../../geometry/list.ts';
import type { Tag } from '../diagram.ts';
import type { Edge, Sheet } from '../sheet.ts';
import { namedEdges } from './edges.ts';
import { type InStep, operator, type Operators } from './operator.ts';

/** Of the named vertices, or of all that end a drawn edge. */
function vertexTags(sheet: Sheet, names: readonly string[]): Tag[] {
  for (const name of names) sheet.vertex(name);
  const ends = sheet.edges.filter((edge) => sheet.isDrawn(edge)).flatMap((edge) => edge.ends);
  return [...new Set(names.length > 0 ? names : ends)].map((name) => ({
    kind: 'vertex',
    anchor: [name, name],
    text: name,
  }));
}

function edgeTags(sheet: Sheet, edges: readonly Edge[]): Tag[] {
  return edges
    .filter((edge) => sheet.isDrawn(edge))
    .map(({ ends }) => ({ kind: 'edge', anchor: ends, text: `[${ends.join(', ')}]` }));
}

export const TEXT_OPERATORS: Operators<InStep> = {
  caption: operator('("text")', (args, { step, labels }) => {
    step.captions.push(labels.resolve(args.string(), args.place));
  }),

  text: operator('(vertex, "text")', (args, { step, sheet, labels }) => {
    const name = args.name();
    const text = labels.resolve(args.string(), args.place);
    sheet.vertex(name);
    step.tags.push({ kind: 'text', anchor: [name, name], text });
  }),

  debug_point: operator('(vertex, ...)', (args, { step, sheet }) => {
    appendAll(step.tags, vertexTags(sheet, args.names()));
  }),

  debug_line: operator('([a, b]) or (vertex, ...)', (args, { step, sheet }) => {
    const edges = args.remaining > 0 ? namedEdges(args, sheet) : sheet.edges;
    appendAll(step.tags, edgeTags(sheet, edges));
  }),

  debug: operator('', (_, { step, sheet }) => {
    appendAll(step.tags, [...vertexTags(sheet, []), ...edgeTags(sheet, sheet.edges)]);
  }),

  // Labels are collected beforehand. The other two only wrote to the console and to a file.
  label: operator('(name)', (args) => args.name()),
  debug_info: operator('("text")', (args) => args.string()),
  eps: operator('("file", left, bottom, right, top)', (args, { step }) => {
    args.string();
    while (args.remaining > 0) args.number();
    // The debugging marks so far were for that file, and do not show on the page.
    step.tags = step.tags.filter(({ kind }) => kind === 'text');
  }),
};
