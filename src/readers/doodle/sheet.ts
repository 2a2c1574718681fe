import { quote } from '../../diagnostics.ts';
import { magnitude, type Point } from '../../geometry/point.ts';
import type { RgbColor } from '../../model/color.ts';
import { suggestion } from '../../suggest.ts';
import { Mistake, type Pair } from './syntax.ts';
import { coincide, lineThrough, trueLine, type Vertex, type VertexLine } from './vertex.ts';

export type EdgeStyle = 'border' | 'valley' | 'mountain' | 'xray' | 'crease';

/** The percentage left undrawn at one end of an edge, or the line at which the edge stops. */
export type Trim = number | Pair;

export interface Edge {
  readonly ends: Pair;
  readonly trims: readonly [Trim, Trim];
  readonly style: EdgeStyle;
  readonly visible: boolean;
}

export interface Face {
  readonly corners: readonly string[];
  readonly color: RgbColor;
}

export const CREASE_GAP = 5;
/** In the model's units: a thousand sheets' widths. */
const FARTHEST_VERTEX = 200_000;

export function joins({ ends: [from, to] }: Edge, [a, b]: Pair): boolean {
  return (from === a && to === b) || (from === b && to === a);
}

/** The paper as one step shows it. Edges and faces follow their vertices, which they hold by name. */
export class Sheet {
  vertices = new Map<string, Vertex>();
  edges: Edge[] = [];
  faces: Face[] = [];

  get size(): number {
    return this.vertices.size + this.edges.length + this.faces.length;
  }

  /** For the next step: what was folded has left a crease. */
  carriedOver(): Sheet {
    const next = new Sheet();
    next.vertices = new Map(this.vertices);
    next.faces = [...this.faces];
    next.edges = this.edges.map((edge) => {
      if (edge.style === 'xray') return { ...edge, visible: false };
      if (edge.style === 'border' || edge.style === 'crease') return edge;
      return { ...edge, style: 'crease', trims: [CREASE_GAP, CREASE_GAP] };
    });
    return next;
  }

  vertex(name: string): Vertex {
    const vertex = this.vertices.get(name);
    if (vertex) return vertex;
    throw new Mistake(`there is no vertex ${quote(name)}`, suggestion(name, this.vertices.keys()));
  }

  ends([a, b]: Pair): VertexLine {
    return [this.vertex(a), this.vertex(b)];
  }

  line(pair: Pair): VertexLine {
    return lineThrough(...this.ends(pair));
  }

  define(name: string, vertex: Vertex): void {
    if (this.vertices.has(name)) {
      const hint = String.raw`\move gives a vertex another place`;
      throw new Mistake(`the vertex ${quote(name)} exists already`, hint);
    }
    this.put(name, vertex);
  }

  put(name: string, vertex: Vertex): void {
    const isNear = (point: Point): boolean => magnitude(point) <= FARTHEST_VERTEX;
    if (!isNear(vertex.position) || !isNear(vertex.seen)) {
      throw new Mistake(`the vertex ${quote(name)} lies far off the paper`);
    }
    this.vertices.set(name, vertex);
  }

  isDrawn({ visible, ends }: Edge): boolean {
    return visible && !coincide(...trueLine(this.ends(ends)));
  }

  /** -1 where no edge joins the two. */
  findEdge(pair: Pair): number {
    return this.edges.findIndex((edge) => joins(edge, pair));
  }

  edgeIndex(pair: Pair): number {
    const index = this.findEdge(pair);
    if (index >= 0) return index;
    throw new Mistake(`there is no edge [${pair.join(', ')}]`);
  }

  /** The pair, once it is known to name an edge. */
  stored(pair: Pair): Pair {
    this.edgeIndex(pair);
    return pair;
  }
}
