/** Where the popover stands: under the box or above it, or as a sheet on a narrow screen. */

/** All in CSS pixels. */
const WIDEST_FOR_SHEET = 480;
const LEAST_HEIGHT = 180;
const USUAL_HEIGHT = 360;
const [NARROWEST, WIDEST] = [300, 400];
const GAP = 4;
const MARGIN = 8;

/** What can be seen of the page. A keyboard on the screen takes from it. */
function visibleArea(view: Window): DOMRect {
  const { offsetLeft = 0, offsetTop = 0, width, height } = view.visualViewport ?? {};
  return new DOMRect(offsetLeft, offsetTop, width ?? view.innerWidth, height ?? view.innerHeight);
}

const clamp = (least: number, value: number, most: number) =>
  Math.max(least, Math.min(value, most));

function place(panel: HTMLElement, face: Element, input: Element) {
  const area = visibleArea(panel.ownerDocument.defaultView!);
  const [anchor, box] = [face.getBoundingClientRect(), input.getBoundingClientRect()];
  const below = area.bottom - anchor.bottom - GAP - MARGIN;
  const above = anchor.top - area.top - GAP - MARGIN;
  const isSheet = area.width <= WIDEST_FOR_SHEET || Math.max(below, above) < LEAST_HEIGHT;
  const set = (lengths: Record<string, number>) => {
    for (const [name, length] of Object.entries(lengths))
      panel.style.setProperty(`--_${name}`, `${length}px`);
  };
  panel.classList.toggle('sheet', isSheet);
  if (isSheet) return set({ left: area.left, top: area.top, width: area.width, room: area.height });

  const isAbove = below < USUAL_HEIGHT && above > below;
  set({
    width: clamp(NARROWEST, box.width, WIDEST),
    room: Math.min(isAbove ? above : below, USUAL_HEIGHT),
  });
  // The page may have given it another size.
  const { offsetWidth, offsetHeight } = panel;
  set({
    left: clamp(area.left + MARGIN, anchor.left, area.right - MARGIN - offsetWidth),
    top: isAbove ? anchor.top - GAP - offsetHeight : anchor.bottom + GAP,
  });
}

/** Keeps an open popover in place. No event tells of all that can move the box, so it looks at each frame. */
export function keepInPlace(panel: HTMLElement, face: Element, input: () => Element): void {
  if (!panel.matches(':popover-open')) return;
  // The field has been hidden.
  if (!face.getClientRects().length) return panel.hidePopover();
  place(panel, face, input());
  panel.ownerDocument.defaultView!.requestAnimationFrame(() => keepInPlace(panel, face, input));
}
