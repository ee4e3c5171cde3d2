import { build } from 'esbuild';

async function bundle(file) {
  const { outputFiles } = await build({
    entryPoints: [file],
    bundle: true,
    write: false,
    format: 'esm',
    target: 'es2022',
    conditions: ['production'],
    // The package lists its side effects by their names in dist/, and these are the sources.
    ignoreAnnotations: true,
    external: ['/__web-dev-server__*'],
  });
  return outputFiles[0].text;
}

/**
 * Firefox takes over a second to load a test file's few hundred modules, so it gets them as one.
 * Chromium needs them apart for coverage, and WebKit is quick.
 */
export const bundlingPlugin = {
  name: 'phone-list-field-bundling',
  serve({ path, headers }) {
    if (path.endsWith('.test.js') && headers['user-agent']?.includes('Firefox'))
      return bundle(`.${path}`);
  },
};
