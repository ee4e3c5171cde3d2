import 'phone-list-field/countries/gb';
import 'phone-list-field/react';
import { useState } from 'react';

export default function ReactControlled() {
  const [phone, setPhone] = useState('+442079460958');
  return (
    <form>
      <phone-list-field
        label="Phones"
        country="GB"
        value={phone}
        defaultValue={phone}
        onInput={(event) => setPhone(event.currentTarget.value)}
      />
      <output>{phone}</output>
      <button type="button" id="load" onClick={() => setPhone('+447400123456')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => setPhone('+442079460958')}>
        Reset
      </button>
    </form>
  );
}
