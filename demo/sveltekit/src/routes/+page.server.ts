import { fail } from '@sveltejs/kit';
import 'phone-list-field/international';
import { formatPhones, phoneListSchema } from 'phone-list-field/core';
import type { Actions, PageServerLoad } from './$types';

const COUNTRIES = ['GB', 'IE', 'FR'];
const TAKEN = '+447400123456';

/** Stands for a database. */
let saved = '+447400987654';

export const load: PageServerLoad = () => ({
  phone: saved,
  shown: formatPhones(saved, { country: 'GB' }),
  countries: COUNTRIES,
});

export const actions: Actions = {
  async default({ request }) {
    const posted = await request.formData();
    // Before the script has come there is no picker, and `phone` is the text as it was typed.
    const country = COUNTRIES.find((one) => one === posted.get('phone_country')) ?? 'GB';
    const text = `${posted.get('phone_text') ?? posted.get('phone') ?? ''}`;
    const rules = {
      country,
      countries: COUNTRIES,
      types: ['mobile'] as const,
      maxCount: 1,
      required: true,
    };
    const result = phoneListSchema(rules)['~standard'].validate(posted.get('phone'));
    if (result.issues) return fail(422, { text, country, error: result.issues[0]!.message });
    if (result.value === TAKEN) return fail(422, { text, country, error: 'That number is taken.' });
    saved = result.value;
    return { isSaved: true };
  },
};
