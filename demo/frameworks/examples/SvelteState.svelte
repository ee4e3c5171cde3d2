<script>
  import 'phone-list-field';

  let phone = $state('74957221625');
</script>

<form>
  <phone-list-field
    label="Phones"
    phone-code="7495"
    value={phone}
    oninput={(event) => (phone = event.currentTarget.value)}
  ></phone-list-field>
  <output>{phone}</output>
  <button type="button" id="load" onclick={() => (phone = '79681273132')}>Load</button>
  <button type="button" id="clear" onclick={() => (phone = '74957221625')}>Reset</button>
</form>
