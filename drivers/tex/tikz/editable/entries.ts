import type { Image } from '../../../../src/images/image.ts';
import type { Group } from '../../../../src/model/figure.ts';
import {
  type Element,
  type FixedPart,
  type Node,
  partsOf,
  type Scope,
  type Vertex,
} from '../../../../src/structure/structure.ts';
import { markNotes } from '../../../shared/comments.ts';
import type { Entry } from './body.ts';
import type { Kit } from './kit.ts';
import { Notes } from './labels/notes.ts';
import { compassAnchors, type DrawnNode, type Place } from './nodes/anchors.ts';
import { writeNodes, type WrittenNode } from './nodes/styles.ts';
import { markStatement } from './paths/fixed.ts';
import { lineStatement } from './paths/lines.ts';
import type { Statement } from './statement.ts';

/** Groups within so many others are not shown. */
const DEEPEST_SCOPE = 4;

/** Gives each element of a picture its statement, and each group its scope. */
export class Entries {
  private readonly nodes: ReadonlyMap<Node, WrittenNode>;
  private readonly notes: Notes;
  private readonly introduced = new Set<Group>();

  constructor(
    elements: readonly Element[],
    private readonly kit: Kit,
    private readonly pictures: ReadonlyMap<Image, string>,
    private readonly isVerbose: boolean,
  ) {
    this.nodes = writeNodes(
      elements.filter((element) => element.kind === 'node'),
      kit,
    );
    const notes = elements.filter((element) => element.kind === 'note');
    this.notes = new Notes(notes, (host) => this.placesOf(host), kit);
  }

  for(members: Scope['members'], depth = 0): Entry[] {
    return members.flatMap((member) => {
      if (member.kind !== 'scope') return this.forElement(member);
      const isUseful = depth < DEEPEST_SCOPE && members.length > 1 && member.members.length > 1;
      if (!isUseful) return this.for(member.members, depth);
      const comments = this.introduce(member.groups);
      const inner = this.for(member.members, depth + 1);
      return { section: inner[0]?.section ?? '', comments, members: inner };
    });
  }

  /** A group's comments go before its scope or, if it has none, before the first of its objects. */
  private introduce(groups: readonly Group[]): string[] {
    const fresh = groups.filter((group) => group.comments && !this.introduced.has(group));
    for (const group of fresh) this.introduced.add(group);
    return fresh.flatMap(({ comments = [] }) => comments);
  }

  private forElement(element: Element): Entry[] {
    const comments = partsOf(element).flatMap((part) => {
      const [mark] = this.kit.parts.marksOf(part);
      const own = mark
        ? markNotes({ ...mark, comments: mark.source?.comments }, this.isVerbose)
        : [];
      return [...this.introduce(part.groups), ...own];
    });
    const entry = { section: element.kind, comments: this.unsaid(comments, element) };
    if (element.kind === 'fixed') {
      const [first, ...rest] = this.forFixed(element);
      return first ? [{ ...first, comments }, ...rest] : [];
    }
    return this.statementsFor(element).map((statement, index) => ({
      statement,
      ...entry,
      comments: index === 0 ? entry.comments : [],
    }));
  }

  private statementsFor(element: Exclude<Element, FixedPart>): Statement[] {
    const { kit } = this;
    switch (element.kind) {
      case 'node':
        return [this.nodes.get(element)?.statement ?? { pieces: [] }];
      case 'line': {
        const { pieces, strays = [] } = lineStatement(element, (node) => this.drawn(node), kit);
        const notes = strays.map((label) =>
          this.notes.statementFor({ kind: 'note', label, isPinned: false }),
        );
        return [{ pieces }, ...notes];
      }
      case 'note':
        return [this.notes.statementFor(element)];
      case 'vertex':
        return [
          {
            pieces: [
              `\\coordinate (${kit.nameOf(element)}) at ${kit.measures.point(element.point)}`,
            ],
          },
        ];
    }
  }

  private forFixed(part: FixedPart): Entry[] {
    const { parts, measures } = this.kit;
    // The picture's options have the background, so that it grows with the picture.
    const marks = parts
      .marksOf(part)
      .filter((mark) => mark.kind !== 'path' || mark.role !== 'background');
    const entryOf = (statement: Statement): Entry => ({ section: 'line', comments: [], statement });
    const entries = marks.map((mark) =>
      entryOf(
        mark.kind === 'text'
          ? this.notes.statementFor({ kind: 'note', label: [parts.partOf(mark)], isPinned: true })
          : markStatement(mark, this.pictures, this.kit),
      ),
    );
    const clip = marks[0]?.clip;
    if (!clip) return entries;
    const clipping = entryOf({ pieces: [`\\clip ${measures.rectangle(clip)}`] });
    return [{ section: 'line', comments: [], members: [clipping, ...entries] }];
  }

  /** A comment that has become a name need not be repeated. */
  private unsaid(comments: readonly string[], element: Element): readonly string[] {
    const name = element.kind === 'node' ? this.kit.nameOf(element) : undefined;
    return comments.filter((comment) => comment.trim() !== name);
  }

  private drawn(node: Node): DrawnNode {
    return {
      name: this.kit.nameOf(node),
      frame: this.nodes.get(node)?.frame ?? node.frame,
      lineWidth: node.part.lineWidth,
    };
  }

  private placesOf(host: Node | Vertex): Place[] {
    if (host.kind === 'node') return compassAnchors(this.drawn(host));
    return [{ text: this.kit.nameOf(host), point: this.kit.measures.snap(host.point) }];
  }
}
