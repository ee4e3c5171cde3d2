<script setup lang="ts">
import 'phone-list-field/international';
import 'phone-list-field/vue';
import { ref } from 'vue';

const phone = ref('');
const country = ref('NL');
const hasPicker = location.search === '?picker';
</script>

<template>
  <form>
    <button id="france" type="button" @click="country = 'FR'">France</button>
    <phone-list-field
      v-model="phone"
      label="Mobile"
      :country="country"
      :country-picker="hasPicker || undefined"
    />
    <output>{{ phone }}</output>
  </form>
</template>
