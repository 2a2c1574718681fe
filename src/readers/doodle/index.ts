import type { Reader } from '../reader.ts';

export const doodleReader: Reader = {
  name: 'doodle',
  suffixes: ['.doo', '.d'],
  recognizes: () => false,
  read: () => Promise.reject(new Error('not yet written')),
};
