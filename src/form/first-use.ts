/** Most fields of a big page are never touched, so they add most of their listeners only then. */
const waiting = new WeakMap<EventTarget, () => void>();

/** Heard on their way down, so that a listener added then still gets the event. */
export const SIGNS_OF_USE = 'focus beforeinput paste drop invalid';

export const noteUse = (target: EventTarget): void => waiting.get(target)?.();

/** Calls `listen` once any of the targets is used. Returns the function that ends it all. */
export function listenFromFirstUse(
  targets: EventTarget[],
  listen: (signal: AbortSignal) => void,
): () => void {
  let listening: AbortController | undefined;
  function stopWaiting() {
    for (const target of targets) if (waiting.get(target) === start) waiting.delete(target);
  }
  function start() {
    stopWaiting();
    listening = new AbortController();
    listen(listening.signal);
  }
  for (const target of targets) waiting.set(target, start);
  return () => {
    stopWaiting();
    listening?.abort();
  };
}
