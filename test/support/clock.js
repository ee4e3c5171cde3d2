/**
 * Gives a page `skipTime(milliseconds)`, which runs at once the timers that would fall due in that
 * time. They stay real timers otherwise. It is sent to pages whole, so it can use nothing outside it.
 */
export function installClock() {
  const { setTimeout: set, clearTimeout: clear } = window;
  const timers = new Map();
  let skipped = 0;
  const now = () => performance.now() + skipped;

  window.clearTimeout = (id) => {
    timers.delete(id);
    clear(id);
  };
  window.setTimeout = (action, delay = 0, ...given) => {
    const run = () => {
      clearTimeout(id);
      action(...given);
    };
    const id = set(run, delay);
    timers.set(id, { run, due: now() + delay });
    return id;
  };
  window.skipTime = (milliseconds) => {
    skipped += milliseconds;
    for (const [id, { run, due }] of [...timers]) if (timers.has(id) && due <= now()) run();
  };
}
