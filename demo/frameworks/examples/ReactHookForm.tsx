import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';
import { useForm } from 'react-hook-form';

export default function ReactHookForm() {
  const { register, reset, setValue, watch } = useForm({
    defaultValues: { phone: '+442079460958' },
  });
  return (
    <form>
      <PhoneListInput label="Phones" country="GB" {...register('phone')} />
      <output>{watch('phone')}</output>
      <button type="button" id="load" onClick={() => setValue('phone', '+447400123456')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}
