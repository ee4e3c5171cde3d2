import { esbuildPlugin } from '@web/dev-server-esbuild';
import { bundlingPlugin } from './test/browsers/bundling.mjs';
import { commandsPlugin } from './test/browsers/commands.mjs';
import { describeEngines, engines } from './test/browsers/index.mjs';
import { launcherFor } from './test/browsers/launcher.mjs';

console.log(describeEngines().join('\n'));

const browsers = await Promise.all(engines.map(launcherFor));

export default {
  files: 'test/{form,elements}/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  plugins: [
    bundlingPlugin,
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' }),
    commandsPlugin,
  ],
  browsers,
  // Real key presses need the focus, which only one page of a browser can have.
  concurrency: 1,
  concurrentBrowsers: 3,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  coverageConfig: {
    include: ['src/**/*.ts'],
    // `test:core` covers these, in Node.
    exclude: ['src/{core,international,locales,field/cleanup}/**', '**/node_modules/**'],
    reporters: ['text', 'html'],
    threshold: { statements: 95, branches: 95, functions: 95, lines: 95 },
  },
};
