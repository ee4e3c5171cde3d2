'use server';

import 'phone-list-field/countries/gb';
import { phoneListSchema } from 'phone-list-field/core';

const phones = phoneListSchema({ country: 'GB', required: true });

export async function save(state, form) {
  const { value, issues } = phones['~standard'].validate(form.get('phone'));
  if (!issues) return { stored: value };
  return { text: form.get('phone_text'), error: issues.map(({ message }) => message).join(' ') };
}
