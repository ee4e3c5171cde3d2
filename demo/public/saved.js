// What was saved is old news once the person edits the form, or is refused.
for (const type of ['input', 'invalid'])
  document
    .querySelector('form')
    .addEventListener(type, () => document.querySelector('.saved')?.remove(), true);
