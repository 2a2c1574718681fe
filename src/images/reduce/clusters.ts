import type { Rgb } from '../../model/color.ts';

export interface WeightedColor extends Rgb {
  readonly weight: number;
}

const CHANNELS = ['r', 'g', 'b'] as const;

/** At most `count` colours that stand for all: the worst cluster is halved until there are enough. */
export function representativeColors(colors: readonly WeightedColor[], count: number): Rgb[] {
  if (colors.length === 0 || count === 0) return [];
  const clusters = [clusterOf(colors)];
  while (clusters.length < count) {
    const worst = clusters.reduce((a, b) => (b.error > a.error ? b : a));
    const { members, mean, channel } = worst;
    const below = members.filter((color) => color[channel] < mean[channel]);
    const above = members.filter((color) => color[channel] >= mean[channel]);
    if (below.length === 0 || above.length === 0) break;
    clusters.splice(clusters.indexOf(worst), 1, clusterOf(below), clusterOf(above));
  }
  return clusters.map(({ mean }) => mean);
}

function clusterOf(members: readonly WeightedColor[]) {
  const weightedSum = (term: (color: Rgb) => number): number =>
    members.reduce((sum, color) => sum + color.weight * term(color), 0);
  const total = weightedSum(() => 1);
  const average = (channel: keyof Rgb): number => weightedSum((color) => color[channel]) / total;
  const mean = { r: average('r'), g: average('g'), b: average('b') };
  // The channel in which the members differ most, and their squared error in it.
  const widest = CHANNELS.map((channel) => ({
    channel,
    error: weightedSum((color) => (color[channel] - mean[channel]) ** 2),
  })).reduce((a, b) => (b.error > a.error ? b : a));
  return { members, mean, ...widest };
}
