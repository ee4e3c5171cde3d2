/** Whether the person can see this point of the field: it is in the window, and nothing covers it. */
function isInSight(host: Element, x: number, y: number): boolean {
  return host.contains((host.getRootNode() as Document).elementFromPoint(x, y));
}

export function isInWindow(element: Element): boolean {
  const { top, bottom } = element.getBoundingClientRect();
  return bottom > 0 && top < element.ownerDocument.documentElement.clientHeight;
}

/**
 * Brings a box and the messages under it into view. If any of it is hidden they go to the middle of
 * the window, since nothing tells how tall a fixed header or footer is.
 */
export function scrollToFaults(host: Element, input: Element, faults: HTMLElement): void {
  const view = host.ownerDocument.defaultView;
  // The DOM of a unit test has no layout.
  if (!view || !faults.offsetHeight) return;
  const [box, messages] = [input.getBoundingClientRect(), faults.getBoundingClientRect()];
  const isClear =
    isInSight(host, box.left + box.width / 2, box.top + 1) &&
    isInSight(host, messages.left + messages.width / 2, messages.bottom - 1);
  // The margin makes the box count as part of the messages. Of a tall box, only the end does.
  const room = Math.max(0, view.innerHeight - messages.height);
  faults.style.scrollMarginTop = `${Math.min(messages.top - box.top, room)}px`;
  // Even what is clear inside a frame may be out of sight in the page around it.
  faults.scrollIntoView({ block: isClear ? 'nearest' : 'center' });
}
