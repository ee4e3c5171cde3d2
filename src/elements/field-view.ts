import { create } from './dom.js';

export interface FieldContent {
  label: string;
  helpText: string;
  errors: string[];
  preview: (Node | string)[];
}

/** The field's shadow tree. */
export class FieldView {
  #label = create('slot', { name: 'label' });
  #help = create('slot', { name: 'help-text' });
  #errors = create('div', { id: 'error', part: 'error', 'aria-live': 'polite' });
  #preview = create('div', { id: 'preview', part: 'preview', dir: 'auto' });

  constructor(root: ParentNode, box: HTMLInputElement) {
    Object.assign(box, { type: 'tel', id: 'input', part: 'input', dir: 'ltr' });
    root.append(
      create('label', { part: 'label', for: 'input' }, this.#label),
      create('slot', {}),
      box,
      this.#errors,
      this.#preview,
      create('div', { id: 'help', part: 'help' }, this.#help),
    );
  }

  show({ label, helpText, errors, preview }: FieldContent): void {
    fillSlot(this.#label, label);
    fillSlot(this.#help, helpText);
    this.#preview.hidden = !preview.length;
    this.#preview.replaceChildren(...preview);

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

function fillSlot(slot: HTMLSlotElement, text: string) {
  if (slot.textContent !== text) slot.textContent = text;
  slot.parentElement!.hidden = !text && !slot.assignedNodes().length;
}
