import { zodResolver } from '@hookform/resolvers/zod';
import { PhoneListInput } from 'phone-list-field/react';
import { useState } from 'react';
import { useController, useForm } from 'react-hook-form';
import type { Answer } from './place-order';
import { COUNTRIES, order, type Fields } from './schema';
import { Button, Field, Input } from './ui';

const EMPTY: Fields = { name: '', email: '', phone: '', phoneCountry: 'GB' };

export default function Checkout() {
  const [confirmed, setConfirmed] = useState<string>();
  const { control, formState, handleSubmit, register, setError, setValue } = useForm({
    resolver: zodResolver(order),
    defaultValues: EMPTY,
  });
  const { field: phone } = useController({ control, name: 'phone' });
  const { errors } = formState;

  async function send(fields: Fields) {
    const response = await fetch('/order', { method: 'POST', body: JSON.stringify(fields) });
    const answer: Answer = await response.json();
    for (const [name, message] of answer.errors ?? [])
      setError(name, { message }, { shouldFocus: true });
    setConfirmed(answer.phone);
  }

  return (
    <form
      noValidate
      onSubmit={handleSubmit(send)}
      onInput={() => setConfirmed(undefined)}
      className="mx-auto grid max-w-sm gap-5 p-6"
    >
      <h1 className="text-xl font-semibold">Checkout</h1>
      <Field id="name" label="Name" error={errors.name?.message}>
        {(tied) => <Input autoComplete="name" {...tied} {...register('name')} />}
      </Field>
      <Field id="email" label="Email" error={errors.email?.message}>
        {(tied) => <Input type="email" autoComplete="email" {...tied} {...register('email')} />}
      </Field>
      <Field id="phone" label="Mobile number" error={errors.phone?.message}>
        {(tied) => (
          <PhoneListInput
            {...phone}
            onChange={({ target }) => {
              setValue('phoneCountry', target.chosenCountry as Fields['phoneCountry']);
              phone.onChange(target.value);
            }}
            country="GB"
            countries={COUNTRIES}
            countryPicker
            types="mobile"
            maxCount={1}
            hideErrors
          >
            <Input slot="input" type="tel" autoComplete="tel" {...tied} />
          </PhoneListInput>
        )}
      </Field>
      <Button>Place order</Button>
      <output className="text-sm">{confirmed && `Thank you. We will text ${confirmed}.`}</output>
    </form>
  );
}
