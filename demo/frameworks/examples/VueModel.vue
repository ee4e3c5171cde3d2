<script setup lang="ts">
import 'phone-list-field/vue';
import { ref } from 'vue';

const phone = ref('74957221625');
</script>

<template>
  <form>
    <phone-list-field v-model="phone" label="Phones" phone-code="7495" />
    <output>{{ phone }}</output>
    <button id="load" type="button" @click="phone = '79681273132'">Load</button>
    <button id="clear" type="button" @click="phone = '74957221625'">Reset</button>
  </form>
</template>
