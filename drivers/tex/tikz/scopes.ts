import { itemAt } from '../../../src/geometry/list.ts';
import type { Group } from '../../../src/model/figure.ts';
import { type Nest, type Nested, nestedInGroups } from '../../../src/scene/groups.ts';
import type { Mark } from '../../../src/scene/scene.ts';
import type { ByteWriter } from '../../shared/byte-writer.ts';
import { wrapPieces } from '../../shared/wrap.ts';
import { markComments, texComments } from '../shared/document.ts';
import type { Command } from './commands.ts';
import { INDENT } from './document.ts';
import type { Geometry } from './geometry.ts';

/** Groups that lie deeper get no scope. Each takes several of TeX's 255 levels, and is harder to read. */
const DEEPEST_SCOPE = 8;

/** Writes commands in their order, with the author's groups as scopes, and with the comments of both. */
export class ScopeWriter {
  /** Depths may split a group into several scopes. Its comments go before the first. */
  private readonly introduced = new Set<Group>();
  private commands: readonly Command[] = [];
  private written = 0;

  constructor(
    private readonly body: ByteWriter,
    private readonly piecesOf: (command: Command) => string[],
    private readonly geometry: Geometry,
    private readonly verbose: boolean | undefined,
  ) {}

  write(commands: readonly Command[], indent: string): void {
    this.commands = commands;
    this.written = 0;
    this.members(nestedInGroups(commands.map(({ mark }) => mark)), indent, 0);
  }

  private members(members: readonly Nested[], indent: string, level: number): void {
    members.forEach((member) => {
      if (member.kind === 'group') this.group(member, indent, level);
      else this.command(itemAt(this.commands, this.written++), indent);
    });
  }

  private group({ group, members }: Nest, indent: string, level: number): void {
    if (group.comments && !this.introduced.has(group)) {
      this.introduced.add(group);
      this.lines(texComments(group.comments), indent);
    }
    if (members.length === 1 || level === DEEPEST_SCOPE) {
      this.members(members, indent, level);
    } else {
      this.line('\\begin{scope}', indent);
      this.members(members, indent + INDENT, level + 1);
      this.line('\\end{scope}', indent);
    }
  }

  private command(command: Command, indent: string): void {
    const { mark } = command;
    if (mark.comments ?? this.verbose) {
      this.lines(markComments(withOwnComments(mark), this.verbose), indent);
    }
    if (mark.clip) {
      this.line('\\begin{scope}', indent);
      this.line(`\\clip ${this.geometry.rectangle(mark.clip)};`, indent + INDENT);
      this.statement(command, indent + INDENT);
      this.line('\\end{scope}', indent);
    } else {
      this.statement(command, indent);
    }
  }

  private statement(command: Command, indent: string): void {
    this.line(`${wrapPieces(this.piecesOf(command), indent + INDENT)};`, indent);
  }

  private lines(lines: readonly string[], indent: string): void {
    for (const line of lines) this.line(line, indent);
  }

  private line(line: string, indent: string): void {
    this.body.text(indent).text(line).text('\n');
  }
}

/** The first mark of a group carries the group's comments too. */
function withOwnComments(mark: Mark): Mark {
  return { ...mark, comments: mark.comments && mark.source?.comments };
}
