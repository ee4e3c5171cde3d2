/**
 * Runs `action` when the browser would run a default action: after the page's last listener,
 * and only if none cancelled the event.
 */
export function asDefaultAction(event: Event, action: () => void): void {
  const path = event.composedPath();
  const listening = new AbortController();
  const { signal } = listening;

  function finish() {
    if (signal.aborted) return;
    listening.abort();
    if (!event.defaultPrevented) action();
  }

  if (!event.bubbles) return finish();
  for (const target of path) {
    const isLast = () => event.cancelBubble || target === path.at(-1);
    target.addEventListener(event.type, (heard) => heard === event && isLast() && finish(), {
      signal,
    });
  }
  // stopImmediatePropagation() silences the listeners above.
  setTimeout(finish);
}
