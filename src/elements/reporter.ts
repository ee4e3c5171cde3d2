/** Tells the page's author what has gone wrong. */
import type { Reporter } from '../field/faults.js';

const reported = new Set<string>();

export const reporter: Reporter = {
  threw: (error) => (globalThis.reportError ?? console.error)(error),
  mistake(message) {
    if (!reported.has(message)) console.error(`phone-list-field: ${message}`);
    reported.add(message);
  },
};

/** Waits for the running script and the page's others, which may yet set an option or bring data. */
export function reportIfStillSo(page: Document, mistakes: () => string[]): void {
  if (!mistakes().length) return;
  const report = () => mistakes().forEach(reporter.mistake);
  if (page.readyState === 'complete') queueMicrotask(report);
  else page.defaultView?.addEventListener('load', report, { once: true });
}
