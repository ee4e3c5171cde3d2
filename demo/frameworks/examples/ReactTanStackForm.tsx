import { useForm } from '@tanstack/react-form';
import { PhoneListInput, phoneListSchema } from 'phone-list-field/react';

const phones = phoneListSchema({ phoneCode: '7495', required: true });

export default function ReactTanStackForm() {
  const form = useForm({ defaultValues: { phone: '74957221625' } });
  return (
    <form.Field name="phone" validators={{ onChange: phones }}>
      {({ state, handleChange }) => (
        <form>
          <PhoneListInput
            label="Phones"
            phoneCode="7495"
            value={state.value}
            onChange={(event) => handleChange(event.target.value)}
          />
          <output>{state.value}</output>
          <button type="button" id="load" onClick={() => handleChange('79681273132')}>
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
