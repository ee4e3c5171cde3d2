import { PhoneListInput } from 'phone-list-field/react';
import { useForm } from 'react-hook-form';

export default function ReactHookForm() {
  const { register, reset, setValue, watch } = useForm({ defaultValues: { phone: '74957221625' } });
  return (
    <form>
      <PhoneListInput label="Phones" phoneCode="7495" {...register('phone')} />
      <output>{watch('phone')}</output>
      <button type="button" id="load" onClick={() => setValue('phone', '79681273132')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}
