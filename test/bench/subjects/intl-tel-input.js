import intlTelInput from 'intl-tel-input/intlTelInputWithUtils';

window.mount = (parent, number) => {
  const input = Object.assign(document.createElement('input'), { type: 'tel', value: number });
  return intlTelInput(parent.appendChild(input)).promise;
};
