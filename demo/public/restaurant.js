const form = document.querySelector('form');
const field = form.querySelector('phone-list-field');

function refresh() {
  field.phoneCode = form.elements.city.selectedOptions[0].dataset.codes;
  document.getElementById('typed').textContent = field.text;
  document.getElementById('stored').textContent = field.problems.length ? '' : field.value;
}

form.addEventListener('input', refresh);
// The controls are reset after the event, and restored by Back around pageshow.
form.addEventListener('reset', () => setTimeout(refresh));
addEventListener('pageshow', () => setTimeout(refresh));
document.getElementById('live').hidden = false;
refresh();
