import 'phone-list-field/international';
import { PhoneListInput } from 'phone-list-field/react';
import { useState } from 'react';

export default function React() {
  const [phone, setPhone] = useState('');
  const [country, setCountry] = useState('NL');
  return (
    <form>
      <button type="button" id="france" onClick={() => setCountry('FR')}>
        France
      </button>
      <PhoneListInput
        label="Mobile"
        country={country}
        countryPicker={location.search === '?picker'}
        value={phone}
        onChange={(event) => setPhone(event.target.value)}
      />
      <output>{phone}</output>
    </form>
  );
}
