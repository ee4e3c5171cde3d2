// Follows the standalone script, which is measured as it ships.
window.mount = (parent, number) => {
  const field = document.createElement('phone-list-field');
  field.setAttribute('label', 'Phone');
  if (window.country) field.setAttribute('country', window.country);
  if (window.hasPicker) field.setAttribute('country-picker', '');
  field.setAttribute('value', number);
  return parent.appendChild(field).updateComplete;
};
