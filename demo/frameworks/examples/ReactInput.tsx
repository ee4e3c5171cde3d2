import { PhoneListInput } from 'phone-list-field/react';
import { useState } from 'react';

export default function ReactInput() {
  const [phone, setPhone] = useState('74957221625');
  return (
    <form>
      <PhoneListInput
        name="phone"
        label="Phones"
        phoneCode="7495"
        value={phone}
        onChange={(event) => setPhone(event.target.value)}
      />
      <output>{phone}</output>
      <button type="button" id="load" onClick={() => setPhone('79681273132')}>
        Load
      </button>
      <button type="button" id="clear" onClick={() => setPhone('74957221625')}>
        Reset
      </button>
    </form>
  );
}
