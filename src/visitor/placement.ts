import { isTextarea } from '../form/box/box.js';

/** A line whose height is `normal` is about this many times as tall as its letters. */
const NORMAL_LINE_HEIGHT = 1.2;

/** The height of a box's first line, with the padding and the border above and below it. */
function firstLineHeight(style: CSSStyleDeclaration): number {
  const line = parseFloat(style.lineHeight) || parseFloat(style.fontSize) * NORMAL_LINE_HEIGHT;
  return line + 2 * (parseFloat(style.paddingTop) + parseFloat(style.borderTopWidth));
}

/** In a box narrower than this, in em, the face would leave no room for a number. */
const NARROWEST_BOX = 12;

/** The width of the face in em, unless the page has hidden or resized a part of it. */
const USUAL_WIDTH = 5.5;

/** A host that is `display: contents` in a flex row would put the face beside the box, and take more from it. */
const hasLineAbove = (anchor: Element) =>
  !/contents|flex/.test(getComputedStyle((anchor.getRootNode() as ShadowRoot).host).display);

interface Measures {
  isNarrow: boolean;
  /** The face's width, if it is not the usual one. */
  width: string;
  style: Partial<CSSStyleDeclaration>;
}

/**
 * Where the face must lie to be over the left end of a box, in the box's font size and colour. The
 * page may have given the box any size and margins, so they are measured from `anchor`.
 */
function measure(input: HTMLElement, anchor: HTMLElement, face: HTMLElement): Measures {
  const [box, origin] = [input.getBoundingClientRect(), anchor.getBoundingClientRect()];
  const [style, around] = [getComputedStyle(input), getComputedStyle(anchor)];
  // A dialog may be growing into view.
  const scale = box.width / input.offsetWidth || 1;
  const height = isTextarea(input) ? firstLineHeight(style) : box.height / scale;
  const width = face.offsetWidth / parseFloat(getComputedStyle(face).fontSize);
  return {
    isNarrow:
      hasLineAbove(anchor) && input.offsetWidth < NARROWEST_BOX * parseFloat(style.fontSize),
    width: Math.abs(width - USUAL_WIDTH) < 0.2 ? '' : `${width.toFixed(1)}em`,
    style: {
      top: `${(box.top - origin.top) / scale}px`,
      left: `${(box.left - origin.left) / scale}px`,
      height: `${height}px`,
      fontSize: style.fontSize,
      // An inherited colour follows a change of theme, so it is better wherever it will do.
      color: style.color === around.color ? '' : style.color,
    },
  };
}

/** The placements to make in the next frame. All measure before any writes, so that the page is laid out once. */
const due = new Set<Placement>();

function placeAll() {
  const writes = [...due].map((placement) => placement.prepare());
  due.clear();
  for (const write of writes) write?.();
}

/**
 * Keeps the face over a box, through changes of the page's styles and of what is on show. Where it
 * cannot lie there, it stands apart, above the box.
 */
export class Placement {
  #anchor: HTMLElement;
  #face: HTMLElement;
  #input: HTMLElement | undefined;
  #observer: ResizeObserver | undefined;

  constructor(anchor: HTMLElement, face: HTMLElement) {
    this.#anchor = anchor;
    this.#face = face;
  }

  /** Call after each render. */
  follow(input: HTMLElement, mustStandApart: boolean): void {
    if (mustStandApart) {
      this.rest();
      return this.#standApart(true);
    }
    if (input !== this.#input) this.#observe(input);
    this.#placeSoon();
  }

  rest(): void {
    this.#observer?.disconnect();
    this.#input = undefined;
  }

  /** Measures, and returns what is to be written. */
  prepare(): (() => void) | undefined {
    if (!this.#input?.offsetWidth) return;
    const { isNarrow, width, style } = measure(this.#input, this.#anchor, this.#face);
    return () => {
      if (isNarrow !== this.#isApart) {
        this.#standApart(isNarrow);
        // The box has moved with the face, so what was measured no longer holds.
        if (!isNarrow) this.#placeSoon();
      } else if (!isNarrow) Object.assign(this.#face.style, style);
      (this.#anchor.nextElementSibling as HTMLElement | null)?.style.setProperty('--_face', width);
    };
  }

  get #isApart(): boolean {
    return this.#anchor.hasAttribute('data-apart');
  }

  #standApart(isApart: boolean) {
    this.#anchor.toggleAttribute('data-apart', isApart);
    this.#face.removeAttribute('style');
  }

  #observe(input: HTMLElement) {
    const view = input.ownerDocument.defaultView;
    this.rest();
    this.#standApart(false);
    this.#input = input;
    this.#observer = view?.ResizeObserver && new view.ResizeObserver(() => this.#placeSoon());
    // A textarea grows while sizes are being observed, which a second observer would report as a loop.
    const watched = [this.#anchor, this.#face, ...(isTextarea(input) ? [] : [input])];
    for (const element of watched) this.#observer?.observe(element);
  }

  #placeSoon() {
    due.add(this);
    this.#anchor.ownerDocument.defaultView?.requestAnimationFrame?.(placeAll);
  }
}
