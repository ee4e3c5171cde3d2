import type { PhoneListField } from 'phone-list-field/react';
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
        phone-code="7495"
        defaultValue="74957221625"
      />
      <output>{seen}</output>
      <button type="button" id="load" onClick={() => (field.current!.value = '79681273132')}>
        Load
      </button>
      <button type="reset" id="clear">
        Reset
      </button>
    </form>
  );
}
