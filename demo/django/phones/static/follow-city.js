// Local numbers are those of the chosen city. New inline rows are copies of a hidden one, which follows too.
function followCity() {
  const city = document.getElementById('id_city');
  if (!city) return;
  for (const field of document.querySelectorAll('phone-list-field'))
    field.setAttribute('phone-code', city.value);
}

document.addEventListener('change', ({ target }) => target.id === 'id_city' && followCity());
// Back restores the list without an event.
addEventListener('pageshow', () => setTimeout(followCity));
