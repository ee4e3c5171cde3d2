import 'phone-list-field/react';
import { useState } from 'react';

export default function ReactControlled() {
  const [phone, setPhone] = useState('74957221625');
  return (
    <form>
      <phone-list-field
        label="Phones"
        phone-code="7495"
        value={phone}
        defaultValue={phone}
        onInput={(event) => setPhone(event.currentTarget.value)}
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
