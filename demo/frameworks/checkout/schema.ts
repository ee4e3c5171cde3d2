// The page and the server check an order by this one schema.
import 'phone-list-field/international';
import { phoneListSchema } from 'phone-list-field/core';
import { z } from 'zod';

export const COUNTRIES = ['GB', 'IE', 'FR', 'DE', 'NL'] as const;

const fields = z.object({
  name: z.string().trim().min(1, 'Enter your name.'),
  email: z.email('Enter your email address.'),
  phone: z.string(),
  phoneCountry: z.enum(COUNTRIES),
});

export type Fields = z.input<typeof fields>;

/** Text that the field has refused comes as it was typed, and is meant in the picker's country. */
function readPhone({ phone, phoneCountry: country }: Fields) {
  const rules = { country, countries: COUNTRIES, types: ['mobile'] as const, maxCount: 1 };
  return phoneListSchema({ ...rules, required: true })['~standard'].validate(phone);
}

export const order = fields
  .superRefine((given, context) => {
    for (const { message } of readPhone(given).issues ?? [])
      context.addIssue({ code: 'custom', path: ['phone'], message });
  })
  .transform((given) => ({ ...given, phone: (readPhone(given) as { value: string }).value }));
