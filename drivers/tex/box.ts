import { FULL_SUPPORT } from '../../src/scene/capabilities.ts';
import { defineDriver } from '../driver.ts';
import { writeLines } from '../shared/byte-writer.ts';
import { texComments } from './shared/document.ts';
import { inBp, MAX_TEX_SIDE } from './shared/units.ts';

export const box = defineDriver({
  names: ['box'],
  description: 'empty LaTeX box of the size of the drawing',
  suffixes: ['.box'],
  capabilities: { ...FULL_SUPPORT, drawsNothing: true, maxSide: MAX_TEX_SIDE },
  options: {},
  write({ comments, pages: [{ width, height }] }) {
    const blank = `\\makebox[${inBp(width)}]{\\rule{0pt}{${inBp(height)}}}%`;
    return writeLines([...texComments(comments), blank]);
  },
});
