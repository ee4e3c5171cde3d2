import { create } from './dom.js';

export interface FieldContent {
  label: string;
  helpText: string;
  errors: string[];
  preview: (Node | string)[];
}

let model: DocumentFragment | undefined;

/** Built once: a copy is cheaper than a new tree. */
function createModel() {
  const fragment = new DocumentFragment();
  fragment.append(
    create('label', { part: 'label', for: 'input' }, create('slot', { name: 'label' }, '')),
    create('slot', {}),
    create('div', { id: 'error', part: 'error', 'aria-live': 'polite' }),
    create('div', { id: 'preview', part: 'preview', dir: 'auto', hidden: '' }),
    create(
      'div',
      { id: 'help', part: 'help', hidden: '' },
      create('slot', { name: 'help-text' }, ''),
    ),
  );
  return fragment;
}

/** The field's shadow tree. */
export class FieldView {
  #label: HTMLElement;
  #errors: HTMLElement;
  #preview: HTMLElement;
  #help: HTMLElement;

  constructor(root: ParentNode, box: HTMLInputElement) {
    const copy = (model ??= createModel()).cloneNode(true);
    this.#label = copy.firstChild as HTMLElement;
    this.#help = copy.lastChild as HTMLElement;
    this.#preview = this.#help.previousSibling as HTMLElement;
    this.#errors = this.#preview.previousSibling as HTMLElement;
    box.type = 'tel';
    box.id = 'input';
    box.setAttribute('part', 'input');
    copy.insertBefore(box, this.#errors);
    root.append(copy);
  }

  show({ label, helpText, errors, preview }: FieldContent): void {
    fillSlot(this.#label, label);
    fillSlot(this.#help, helpText);
    if (preview.length || !this.#preview.hidden) this.#preview.replaceChildren(...preview);
    this.#preview.hidden = !preview.length;
    if (errors.length || this.#errors.firstChild) this.#showErrors(errors);
  }

  #showErrors(errors: string[]) {
    // A message that stays keeps its node; a new node would be announced again.
    const old = [...this.#errors.children];
    for (const line of old) if (!errors.includes(line.textContent)) line.remove();
    [...new Set(errors)].forEach((message, at) => {
      const line = old.find(({ textContent }) => textContent === message);
      const there = this.#errors.children[at] ?? null;
      if (line !== there) {
        this.#errors.insertBefore(line ?? errorLine(message), there);
      }
    });
  }
}

/** A number inside a message stays on one line, and left to right. */
function errorLine(message: string) {
  const parts = message
    .split(/(\(?\+?\d[-\d ().]{3,20}\d)/)
    .map((part, at) => (at % 2 ? create('bdi', {}, part) : part));
  return create('p', { dir: 'auto' }, ...parts);
}

function fillSlot(part: HTMLElement, text: string) {
  const slot = part.firstChild as HTMLSlotElement;
  const fallback = slot.firstChild as Text;
  if (fallback.data !== text) fallback.data = text;
  // Asking for the assigned nodes is slow, and most fields have no children.
  const { host } = part.parentNode as ShadowRoot;
  const hidden = !text && !(host.firstElementChild && slot.assignedNodes().length);
  if (part.hidden !== hidden) part.hidden = hidden;
}
