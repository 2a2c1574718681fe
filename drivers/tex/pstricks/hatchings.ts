import type { PatternName } from '../../../src/model/style.ts';

/** The patterns that are among PSTricks' fill styles. */
export const HATCHINGS: Partial<Record<PatternName, 'hlines' | 'crosshatch'>> = {
  'falling-30': 'hlines',
  'rising-30': 'hlines',
  'falling-45': 'hlines',
  'rising-45': 'hlines',
  'crosshatch-45': 'crosshatch',
  'horizontal-lines': 'hlines',
  'vertical-lines': 'hlines',
  grid: 'crosshatch',
};
