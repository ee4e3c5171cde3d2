import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';
import { useController, useForm } from 'react-hook-form';

export default function ReactHookFormController() {
  const { control, reset, setValue } = useForm({ defaultValues: { phone: '+442079460958' } });
  const { field, fieldState } = useController({ control, name: 'phone' });
  return (
    <form>
      <PhoneListInput label="Phones" country="GB" error={fieldState.error?.message} {...field} />
      <output>{field.value}</output>
      <button type="button" id="load" onClick={() => setValue('phone', '+447400123456')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => reset()}>
        Reset
      </button>
    </form>
  );
}
