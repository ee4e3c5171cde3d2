export const field = document.querySelector('phone-list-field');
export const snippet = document.getElementById('html');
export const copied = document.getElementById('copied');

function showStored() {
  const stored = field.problems.length ? '' : field.value || ' ';
  document.getElementById('stored').textContent = stored;
}

async function copy() {
  try {
    await navigator.clipboard.writeText(snippet.textContent);
    copied.textContent = 'Copied.';
  } catch {
    getSelection().selectAllChildren(snippet);
    copied.textContent = 'Selected: copy it with the keyboard.';
  }
}

/** `suit` fits each sample to the field's options. */
export function bringToLife(suit = (sample) => sample) {
  for (const button of document.querySelectorAll('.examples button')) {
    button.addEventListener('click', () => {
      field.text = suit(button.value.trim());
      // Errors come when the person leaves the box.
      field.focus();
      button.focus();
    });
  }
  document.getElementById('copy').addEventListener('click', copy);
  // The value also changes with no event, by a script's write.
  field.addController({ hostUpdated: showStored });
  showStored();
}
