/** A line whose height is `normal` is about this many times as tall as its letters. */
const NORMAL_LINE_HEIGHT = 1.2;

/** The height of a box's first line, with the padding and the border above and below it. */
function firstLineHeight(style: CSSStyleDeclaration): number {
  const line = parseFloat(style.lineHeight) || parseFloat(style.fontSize) * NORMAL_LINE_HEIGHT;
  return line + 2 * (parseFloat(style.paddingTop) + parseFloat(style.borderTopWidth));
}

/**
 * Lays the picker's face over the start of a box, in the box's font size and colour. The page may
 * have given the box any size and margins, so they are measured from `anchor`, which has no size.
 */
function layOver(input: HTMLElement, anchor: HTMLElement, face: HTMLElement): void {
  if (!input.offsetWidth) return;
  const [box, origin] = [input.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const [style, around] = [getComputedStyle(input), getComputedStyle(anchor)];
  // A dialog may be growing into view.
  const scale = box.width / input.offsetWidth || 1;
  const start = around.direction === 'rtl' ? origin.right - box.right : box.left - origin.left;
  const height = input.localName === 'textarea' ? firstLineHeight(style) : box.height / scale;
  Object.assign(face.style, {
    top: `${(box.top - origin.top) / scale}px`,
    insetInlineStart: `${start / scale}px`,
    height: `${height}px`,
    fontSize: style.fontSize,
    // An inherited colour follows a change of theme, so it is better wherever it will do.
    color: style.color === around.color ? '' : style.color,
  });
}

/** Keeps the face over a box, through changes of the page's styles and of what is on show. */
export class Placement {
  #anchor: HTMLElement;
  #face: HTMLElement;
  #input: HTMLElement | undefined;
  #observer: ResizeObserver | IntersectionObserver | undefined;

  constructor(anchor: HTMLElement, face: HTMLElement) {
    this.#anchor = anchor;
    this.#face = face;
  }

  /** Call after each render. Pass no input to stop. */
  follow(input: HTMLElement | undefined): void {
    const view = input?.ownerDocument.defaultView;
    const place = () => this.#input && layOver(this.#input, this.#anchor, this.#face);
    view?.requestAnimationFrame?.(place);
    if (input === this.#input) return;
    this.#input = input;
    this.#observer?.disconnect();
    this.#face.removeAttribute('style');
    // A textarea grows while sizes are being observed, which a second observer would report as a loop.
    const Observer =
      input?.localName === 'textarea' ? view?.IntersectionObserver : view?.ResizeObserver;
    this.#observer = Observer && new Observer(place);
    if (input) this.#observer?.observe(input);
  }
}
