import { FULL_SUPPORT } from '../../../src/scene/capabilities.ts';
import { defineDriver } from '../../driver.ts';
import { pdfOptions } from '../shared/options.ts';

export const pdf = defineDriver({
  names: ['pdf'],
  description: 'Portable Document Format, with embedded fonts',
  suffixes: ['.pdf'],
  binary: true,
  capabilities: { ...FULL_SUPPORT, vectorPictures: 'pdf', roundedToPixels: true, pages: true },
  options: pdfOptions,
  write: async (...args) => (await import('./document.ts')).writePdf(...args),
});
