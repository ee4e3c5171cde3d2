import 'phone-list-field/react';
import { useForm } from 'react-hook-form';

export default function ReactHookForm() {
  const { register, reset, setValue, watch } = useForm({ defaultValues: { phone: '74957221625' } });
  const phone = register('phone');
  return (
    <form>
      <phone-list-field label="Phones" phone-code="7495" {...phone} onInput={phone.onChange} />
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
