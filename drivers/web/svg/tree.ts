// Decides which marks share a `<g>`, and what it is called.

import type { Drawable, Group } from '../../../src/model/figure.ts';
import { type Nest, type Nested, nestedInGroups } from '../../../src/scene/groups.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import { commentLines } from '../../shared/comments.ts';
import { UniqueNames } from '../../shared/unique-names.ts';
import { nameFrom } from './ids.ts';

export type Member = Mark | Container | Comment;

export interface Container {
  readonly kind: 'container';
  readonly id: string | undefined;
  /** The source of the TeX label that the members show. */
  readonly label: string | undefined;
  readonly members: Member[];
}

interface Comment {
  readonly kind: 'comment';
  readonly lines: readonly string[];
}

/** Deeper groups are left open, since librsvg refuses more than 50 levels of elements. */
const MOST_LEVELS = 32;

/** Arranges the layers of one document. */
export class TreeBuilder {
  private readonly ids = new UniqueNames('-');
  /** Of whatever has had its comments written, the name that they gave it. */
  private readonly names = new Map<Group | Drawable, string | undefined>();

  /** The marks stay in their order. */
  arrange(marks: readonly Mark[]): Member[] {
    const members: Member[] = [];
    this.addAll(nestedInGroups(marks), members, 0);
    return members;
  }

  private addAll(items: readonly Nested[], members: Member[], level: number): void {
    let object: Drawable | undefined;
    let objectMembers = members;
    items.forEach((item) => {
      if (item.kind === 'group') {
        this.addGroup(item, members, level);
        object = undefined;
        objectMembers = members;
        return;
      }
      if (item.source !== object) {
        object = item.source;
        objectMembers = this.startObject(item, members);
      }
      objectMembers.push(item);
    });
  }

  private addGroup(nest: Nest, members: Member[], level: number): void {
    const name = this.introduce(nest.group, members);
    if (level < MOST_LEVELS && (name !== undefined || holdsSeveral(nest))) {
      this.addAll(nest.members, this.addContainer(members, name), level + 1);
    } else {
      this.addAll(nest.members, members, level);
    }
  }

  /** Gives the list that the marks of the object go into. */
  private startObject({ source, label }: Mark, members: Member[]): Member[] {
    const name = source && this.introduce(source, members);
    if (name === undefined && label === undefined) return members;
    return this.addContainer(members, name, label);
  }

  /** Gives the new container's members. */
  private addContainer(members: Member[], name: string | undefined, label?: string): Member[] {
    const id = name === undefined ? undefined : this.ids.take(name);
    const container: Container = { kind: 'container', id, label, members: [] };
    members.push(container);
    return container.members;
  }

  /** Gives the name that the owner's comments make. The first time, it adds them, unless that says it all. */
  private introduce(owner: Group | Drawable, members: Member[]): string | undefined {
    if (!owner.comments) return undefined;
    if (this.names.has(owner)) return this.names.get(owner);
    const lines = commentLines(owner.comments);
    let name: string | undefined;
    for (const line of lines) name ??= nameFrom(line);
    this.names.set(owner, name);
    const saysItAll = lines.length === 1 && lines[0]?.replaceAll(' ', '-') === name;
    if (!saysItAll) members.push({ kind: 'comment', lines });
    return name;
  }
}

/** An object counts once, however many marks it has. */
function holdsSeveral({ members }: Nest): boolean {
  const ownerOf = (item: Nested | undefined): unknown =>
    item?.kind === 'group' ? item.group : item?.source;
  return ownerOf(members[0]) !== ownerOf(members.at(-1));
}
