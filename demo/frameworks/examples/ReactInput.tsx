import 'phone-list-field/countries/gb';
import { PhoneListInput } from 'phone-list-field/react';
import { useState } from 'react';

export default function ReactInput() {
  const [phone, setPhone] = useState('+442079460958');
  return (
    <form>
      <PhoneListInput
        name="phone"
        label="Phones"
        country="GB"
        value={phone}
        onChange={(event) => setPhone(event.target.value)}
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
