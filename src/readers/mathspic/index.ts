import type { Reader } from '../reader.ts';

export const mathspicReader: Reader = {
  name: 'mathspic',
  suffixes: ['.mpic', '.m'],
  recognizes: () => false,
  read: () => Promise.reject(new Error('not yet written')),
};
