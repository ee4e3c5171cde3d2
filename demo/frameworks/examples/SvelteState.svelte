<script>
  import 'phone-list-field/countries/gb';
  import 'phone-list-field/svelte';

  let phone = $state('+442079460958');
</script>

<form>
  <phone-list-field
    label="Phones"
    country="GB"
    value={phone}
    oninput={(event) => (phone = event.currentTarget.value)}
  ></phone-list-field>
  <output>{phone}</output>
  <button type="button" id="load" onclick={() => (phone = '+447400123456')}>Load</button>
  <button type="button" id="clear" onclick={() => (phone = '+442079460958')}>Reset</button>
</form>
