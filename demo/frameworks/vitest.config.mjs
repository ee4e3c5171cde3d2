export default {
  esbuild: { jsx: 'automatic' },
  // The package is a link to this checkout, and must find React here.
  resolve: { preserveSymlinks: true },
  test: {
    server: { deps: { inline: ['phone-list-field'] } },
    projects: ['jsdom', 'happy-dom'].map((environment) => ({
      extends: true,
      test: { name: environment, environment, include: ['unit-tests/*'] },
    })),
  },
};
