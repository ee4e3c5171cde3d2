<script setup lang="ts">
import 'phone-list-field/countries/gb';
import 'phone-list-field/vue';
import { ref } from 'vue';

const phone = ref('+442079460958');
</script>

<template>
  <form>
    <phone-list-field v-model="phone" label="Phones" country="GB" />
    <output>{{ phone }}</output>
    <button id="load" type="button" @click="phone = '+447400123456'">Load</button>
    <button id="clear" type="button" @click="phone = '+442079460958'">Reset</button>
  </form>
</template>
