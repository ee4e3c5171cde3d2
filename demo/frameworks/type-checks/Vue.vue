<script setup lang="ts">
import 'phone-list-field/vue';
</script>

<template>
  <phone-list-field :types="['mobile']" :max-count="2" required @input="console.log" />
  <phone-list-field country-picker chosen-country="FR" visitor-country="none" country-name="in" />
  <phone-list value="79081271669" no-links />
  <!-- @vue-expect-error A value is text. -->
  <phone-list-field :value="7" />
  <!-- @vue-expect-error There is no such attribute. -->
  <phone-list required />
</template>
