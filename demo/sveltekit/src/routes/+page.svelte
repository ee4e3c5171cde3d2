<script lang="ts">
  import { enhance } from '$app/forms';
  import 'phone-list-field/international';
  import 'phone-list-field/svelte';
  import { fromAction } from 'svelte/attachments';
  import type { PageProps } from './$types';

  let { data, form }: PageProps = $props();

  // A reset would bring back the number that the page came with.
  const enhanced = fromAction((element: HTMLFormElement) =>
    enhance(element, () => ({ update }) => update({ reset: false })),
  );
</script>

<form method="post" {@attach enhanced}>
  <h1>Your details</h1>
  <label for="phone">Mobile number</label>
  <phone-list-field
    country="GB"
    countries={data.countries.join(' ')}
    country-picker
    types="mobile"
    max-count="1"
    text-name="phone_text"
    country-name="phone_country"
    value={data.phone}
    text={form?.text}
    chosen-country={form?.country}
    error={form?.error}
  >
    <input slot="input" id="phone" name="phone" type="tel" autocomplete="tel" value={form?.text ?? data.shown} required />
    <p slot="no-script" role="alert">{form?.error}</p>
  </phone-list-field>
  <button>Save</button>
  <output>{form?.isSaved ? `Saved ${data.phone}` : ''}</output>
</form>

<style>
  form {
    display: grid;
    gap: 0.5rem;
    max-width: 22rem;
    margin: 2rem auto;
    font-family: system-ui, sans-serif;
  }
  phone-list-field {
    display: block;
  }
  input,
  button {
    box-sizing: border-box;
    width: 100%;
    padding: 0.5em 0.75em;
    font: inherit;
  }
  p {
    margin: 0;
    color: #b11d1d;
  }
</style>
