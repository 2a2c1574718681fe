// These tests install from the registry and take minutes, so `npm test` leaves them out.
export default {
  files: ['test/install/*.install.js'],
  nodeArguments: ['--import=tsx'],
  workerThreads: false,
  timeout: '15m',
};
