<script>
  import 'phone-list-field/svelte';
  import 'phone-list-field/international';

  let phone = $state('');
  let country = $state('NL');
</script>

<form>
  <button type="button" id="france" onclick={() => (country = 'FR')}>France</button>
  <phone-list-field
    label="Mobile"
    {country}
    countryPicker={location.search === '?picker'}
    value={phone}
    oninput={(event) => (phone = event.currentTarget.value)}
  ></phone-list-field>
  <output>{phone}</output>
</form>
