import { expect, html } from '@open-wc/testing';
import { plans } from '../../src/core/plans/choose-plan.ts';
import { DefaultPlan } from '../../src/core/plans/default-plan.ts';
import { register, registry } from '../../src/registry.ts';
import { press, settle, typeInto } from '../support/person.js';
import { mount } from './mount.js';

/** Keeps count of the observers, and of the listeners outside the elements, that are in use. */
function trackResources(isOutside) {
  const live = new Set();
  const undo = [];
  function spy(prototype, method, note) {
    const original = prototype[method];
    prototype[method] = function (...given) {
      note(this, ...given);
      return original.apply(this, given);
    };
    undo.push(() => (prototype[method] = original));
  }
  spy(MutationObserver.prototype, 'observe', (observer) => live.add(observer));
  spy(MutationObserver.prototype, 'disconnect', (observer) => live.delete(observer));
  spy(EventTarget.prototype, 'addEventListener', (target, type, listener, options) => {
    if (!isOutside(target)) return;
    const entry = { target, type, listener };
    live.add(entry);
    options?.signal?.addEventListener('abort', () => live.delete(entry));
  });
  spy(EventTarget.prototype, 'removeEventListener', (target, type, listener) => {
    for (const entry of live) {
      if (entry.target === target && entry.type === type && entry.listener === listener)
        live.delete(entry);
    }
  });
  return {
    count: () => live.size + registry.listeners.size,
    stop: () => undo.forEach((restore) => restore()),
  };
}

describe('resources', () => {
  it('removed elements leave no listener or observer', async () => {
    const { root } = await mount(html`<div></div>`);
    const shadow = root.attachShadow({ mode: 'open' });
    const { count, stop } = trackResources((target) =>
      [window, document, root, shadow].includes(target),
    );
    shadow.innerHTML = '<phone-list-field></phone-list-field><phone-list></phone-list>'.repeat(2);
    const field = shadow.firstChild;
    shadow.append(field);
    await typeInto(field, '1');
    await press('Enter');
    const inUse = count();
    shadow.replaceChildren();
    await settle();
    stop();
    expect(inUse).to.be.above(0);
    expect(count()).to.equal(0);
  });

  it('a key press reads the text once', async () => {
    let reads = 0;
    class CountingPlan extends DefaultPlan {
      read(written) {
        reads++;
        return super.read(written);
      }
    }
    register(plans, 'international', (options) => new CountingPlan(options));
    const { field } = await mount(
      html`<phone-list-field country="counted" text="79081271669"></phone-list-field>`,
    );
    field.addEventListener('input', () =>
      Object.assign(field, { value: field.value, seen: [field.phones, field.problems] }),
    );
    reads = 0;
    await typeInto(field, ',,,');
    await settle();
    expect(reads).to.equal(3);
  });
});
