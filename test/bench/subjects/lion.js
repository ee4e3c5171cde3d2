import '@lion/ui/define/lion-input-tel.js';
import { PhoneUtilManager } from '@lion/ui/input-tel.js';

window.mount = async (parent, number) => {
  await PhoneUtilManager.loadComplete;
  const field = document.createElement('lion-input-tel');
  await parent.appendChild(Object.assign(field, { label: 'Phone', modelValue: number }))
    .updateComplete;
};
