import { useForm } from '@tanstack/react-form';
import 'phone-list-field/countries/gb';
import { PhoneListInput, phoneListSchema } from 'phone-list-field/react';

const phones = phoneListSchema({ country: 'GB', required: true });

export default function ReactTanStackForm() {
  const form = useForm({ defaultValues: { phone: '+442079460958' } });
  return (
    <form.Field name="phone" validators={{ onChange: phones }}>
      {({ state, handleChange }) => (
        <form>
          <PhoneListInput
            label="Phones"
            country="GB"
            value={state.value}
            onChange={(event) => handleChange(event.target.value)}
          />
          <output>{state.value}</output>
          <button type="button" id="load" onClick={() => handleChange('+447400123456')}>
            Load
          </button>
          <button type="button" id="clear" onClick={() => form.reset()}>
            Reset
          </button>
          <p id="verdict">{state.meta.isValid ? 'VALID' : 'INVALID'}</p>
        </form>
      )}
    </form.Field>
  );
}
