import type { PhoneListField } from 'phone-list-field/react';
import 'phone-list-field/countries/gb';
import 'phone-list-field/react';
import { useRef, useState } from 'react';

export default function ReactUncontrolled() {
  const field = useRef<PhoneListField>(null);
  const [seen, setSeen] = useState('');
  return (
    <form onInput={(event) => setSeen(`${new FormData(event.currentTarget).get('phone')}`)}>
      <phone-list-field
        ref={field}
        name="phone"
        label="Phones"
        country="GB"
        defaultValue="+442079460958"
      />
      <output>{seen}</output>
      <button type="button" id="load" onClick={() => (field.current!.value = '+447400123456')}>
        Load
      </button>
      <button type="reset" id="clear">
        Reset
      </button>
    </form>
  );
}
