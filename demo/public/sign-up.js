// What was stored is old news once the person writes another number.
document
  .querySelector('form')
  .addEventListener('input', () => document.querySelector('.saved')?.remove());
