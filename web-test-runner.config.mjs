import { esbuildPlugin } from '@web/dev-server-esbuild';
import { commandsPlugin } from './test/browsers/commands.mjs';
import { describeEngines, engines } from './test/browsers/index.mjs';
import { launcherFor } from './test/browsers/launcher.mjs';

console.log(describeEngines().join('\n'));

export default {
  files: 'test/{core,international,locales,form,elements}/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['production'] },
  plugins: [
    esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json', target: 'es2022' }),
    commandsPlugin,
  ],
  browsers: await Promise.all(engines.map(launcherFor)),
  // Real key presses need the focus, which only one page can have.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 60_000 } },
  coverageConfig: {
    include: ['src/**/*.ts'],
    reporters: ['text', 'html'],
    threshold: { statements: 95, branches: 95, functions: 95, lines: 95 },
  },
};
