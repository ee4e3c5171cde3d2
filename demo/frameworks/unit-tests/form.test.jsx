import { cleanup, fireEvent, render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';
import { afterEach, expect, test, vi } from 'vitest';

afterEach(cleanup);

const entries = () => Object.fromEntries(new FormData(document.querySelector('form')));

test('the form gets stored text', () => {
  const onChange = vi.fn();
  render(
    <form>
      <PhoneListInput aria-label="Phones" name="phone" country="GB" onChange={onChange} />
    </form>,
  );
  fireEvent.input(screen.getByLabelText('Phones'), { target: { value: '020 7946 0958' } });
  expect(new FormData(document.querySelector('form')).get('phone')).toBe('+442079460958');
  expect(onChange).toHaveBeenCalledOnce();
});

test('onChange hears a change with new text, and not the one that follows an edit', () => {
  const values = [];
  render(
    <PhoneListInput aria-label="Phones" onChange={({ target }) => values.push(target.value)} />,
  );
  const field = screen.getByLabelText('Phones');
  fireEvent.change(field, { target: { value: '89081271669' } });
  fireEvent.input(field, { target: { value: '84957221625' } });
  fireEvent.change(field);
  expect(values).toEqual(['79081271669', '74957221625']);
});

test('the plain tag follows its value, name, reset and rules', async () => {
  document.body.innerHTML = `<form>
    <phone-list-field name="phone" label="Phones" value="89081271669" required></phone-list-field>
    <phone-list value="79081271669"></phone-list>
  </form>`;
  const [form, field] = document.querySelectorAll('form, phone-list-field');
  expect([field.text, entries()]).toEqual(['+7 908 127-16-69', { phone: '79081271669' }]);
  Object.assign(field, { value: '', textName: 'typed' });
  expect([form.checkValidity(), field.reportValidity(), field.validity.valueMissing]).toEqual([
    false,
    false,
    true,
  ]);
  field.text = '8 908 127-16-69 (desk)';
  field.reportValidity();
  await field.updateComplete;
  field.shadowRoot.querySelector('[part=suggestion]').click();
  expect(entries().phone).toBe('79081271669');
  form.reset();
  expect(entries()).toEqual({ phone: '79081271669', typed: '+7 908 127-16-69' });
  field.disabled = true;
  expect(entries()).toEqual({});
  form.remove();
});

test('the page’s own input can be found and typed in', async () => {
  render(
    <form>
      <label htmlFor="phone">Phones</label>
      <phone-list-field name="phone" phone-code="7495">
        <input slot="input" id="phone" />
      </phone-list-field>
    </form>,
  );
  await userEvent.type(screen.getByLabelText('Phones'), '722-16-25');
  expect(entries()).toEqual({ phone: '74957221625' });
});
