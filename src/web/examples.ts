export interface Example {
  readonly title: string;
  readonly fileName: string;
  load(): Promise<{ default: string }>;
}

/** The first needs no maths, and so appears soonest. */
export const EXAMPLES: readonly Example[] = [
  { title: 'Diagram', fileName: 'pipeline.fig', load: () => import('../../fixtures/pipeline.fig') },
  {
    title: 'Flowchart',
    fileName: 'flowchart.fig',
    load: () => import('../../fixtures/flowchart.fig'),
  },
  { title: 'Origami', fileName: 'cup.doo', load: () => import('../../fixtures/cup.doo') },
  {
    title: 'Geometry',
    fileName: 'triangle.mpic',
    load: () => import('../../fixtures/triangle.mpic'),
  },
  { title: 'Graph', fileName: 'graph.mfpic', load: () => import('../../fixtures/graph.mfpic') },
  {
    title: 'Filter',
    fileName: 'filter.texdraw',
    load: () => import('../../fixtures/filter.texdraw'),
  },
];
