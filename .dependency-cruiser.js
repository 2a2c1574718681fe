/** Imports run one way: each room, and the rooms that it must not know. */
const FORBIDDEN_ROOMS = {
  'src/geometry': ['platform', 'model', 'text', 'images', 'readers', 'scene', 'drivers'],
  'src/platform': ['model', 'text', 'images', 'readers', 'scene', 'drivers'],
  'src/model': ['text', 'images', 'readers', 'scene', 'drivers'],
  'src/text': ['images', 'readers', 'scene', 'drivers'],
  'src/images': ['text', 'readers', 'scene', 'drivers'],
  'src/readers': ['scene', 'drivers', 'batch'],
  'src/structure': ['text', 'images', 'readers', 'scene', 'drivers'],
  'src/scene': ['readers', 'drivers', 'batch'],
  drivers: ['readers', 'batch'],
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
    name: 'nothing-knows-a-front-end',
    from: { path: '^(src|drivers)/', pathNot: '^src/(cli|web)/' },
    to: { path: '^src/(cli|web)/' },
  },
  {
    name: 'front-ends-share-only-the-security-policy',
    from: { path: '^src/(cli|web)/' },
    to: { path: '^src/(cli|web)/', pathNot: ['^src/$1/', '^src/web/policy\\.ts$'] },
  },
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
    name: 'only-the-command-and-its-platform-know-node',
    comment: "Elsewhere, the user's files arrive through the Host, and the rest through #platform.",
    from: { path: '^(src|drivers)/', pathNot: '^src/(cli|platform/node)/' },
    to: { dependencyTypes: ['core'] },
  },
];

export default {
  forbidden: forbidden.map((rule) => ({ ...rule, severity: 'error' })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, doNotFollow: { path: 'node_modules' } },
};
