/** Imports run one way: each room, and the rooms that it must not know. */
const FORBIDDEN_ROOMS = {
  'src/geometry': ['model', 'text', 'images', 'readers', 'scene', 'drivers', 'cli'],
  'src/model': ['text', 'images', 'readers', 'scene', 'drivers', 'cli'],
  'src/text': ['images', 'readers', 'scene', 'drivers', 'cli'],
  'src/images': ['text', 'readers', 'scene', 'drivers', 'cli'],
  'src/readers': ['scene', 'drivers', 'cli'],
  'src/structure': ['text', 'images', 'readers', 'scene', 'drivers', 'cli'],
  'src/scene': ['readers', 'drivers', 'cli'],
  drivers: ['readers', 'cli'],
};

/** A language's own file or folder, alone or within a family. */
const LANGUAGE = '^(drivers/(?:(?:tex|meta|page|web|cad|office|source)/)?[^/]+)';

const forbidden = [
  { name: 'no-import-circles', from: {}, to: { circular: true } },
  ...Object.entries(FORBIDDEN_ROOMS).map(([room, others]) => ({
    name: 'imports-run-one-way',
    from: { path: `^${room}/` },
    to: { path: `^(src/)?(${others.join('|')})/` },
  })),
  {
    name: 'drivers-see-only-the-top-of-the-scene',
    from: { path: '^drivers/' },
    to: { path: '^src/scene/[^/]+/' },
  },
  {
    name: 'drivers-share-only-shared-folders',
    from: { path: LANGUAGE, pathNot: '^drivers/index\\.ts$' },
    to: { path: '^drivers/', pathNot: ['^$1/', '/shared/', '^drivers/driver\\.ts$'] },
  },
  {
    name: 'only-the-command-touches-the-system',
    comment: "Elsewhere, the user's files arrive through the Host.",
    from: {
      path: `^(${Object.keys(FORBIDDEN_ROOMS).join('|')})/`,
      pathNot: '^src/text/font-store\\.ts$',
    },
    to: { dependencyTypes: ['core'], path: '^(fs|child_process|net|https?)' },
  },
];

export default {
  forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
