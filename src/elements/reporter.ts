/** Tells the page's author what has gone wrong. */
import type { Reporter } from '../field/faults.js';

const reported = new Set<string>();

function tellOnce(level: 'error' | 'warn', message: string) {
  if (!reported.has(message)) console[level](`phone-list-field: ${message}`);
  reported.add(message);
}

export const reporter: Reporter = {
  threw: (error) => (globalThis.reportError ?? console.error)(error),
  mistake: (message) => tellOnce('error', message),
};

/** Waits for the running script and the page's others, which may yet set an option or bring data. */
export function reportIfStillSo(
  page: Document,
  messages: () => string[],
  level: 'error' | 'warn' = 'error',
): void {
  if (messages().every((message) => reported.has(message))) return;
  const report = () => messages().forEach((message) => tellOnce(level, message));
  if (page.readyState === 'complete') queueMicrotask(report);
  else page.defaultView?.addEventListener('load', report, { once: true });
}
