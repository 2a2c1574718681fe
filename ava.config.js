import { compileSources } from './test/support/sources/compile.js';

await compileSources();

export default {
  files: ['test/**/*.test.js'],
  require: ['./test/support/sources/register.js'],
  workerThreads: false,
  timeout: '5m',
};
