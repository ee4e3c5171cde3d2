'use client';

// The server's imports never reach the browser, so the country is imported here too.
import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';
import { useActionState } from 'react';
import { save } from './save.js';

export default function ContactForm() {
  const [{ stored, text, error }, action] = useActionState(save, {});
  return (
    <form action={action} noValidate>
      <PhoneListInput
        name="phone"
        textName="phone_text"
        label="Phones"
        country="GB"
        defaultValue={stored}
        text={text}
        error={error}
      />
      <button>Save</button>
      <output>{stored && `Saved ${stored}`}</output>
    </form>
  );
}
