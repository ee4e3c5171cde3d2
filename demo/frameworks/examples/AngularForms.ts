import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, type ValidatorFn } from '@angular/forms';
import 'phone-list-field/countries/gb';
import { parsePhones } from 'phone-list-field';

const readable: ValidatorFn = ({ value }) => {
  const { problems } = parsePhones(value, { country: 'GB' });
  return problems.length ? { phones: problems } : null;
};

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <phone-list-field ngDefaultControl [formControl]="phone" label="Phones" country="GB" />
    <output>{{ phone.value }}</output>
    <button id="load" (click)="phone.setValue('+447400123456')">Load</button>
    <button id="clear" (click)="group.reset()">Reset</button>
    <p id="verdict">{{ group.status }}</p>
  `,
})
export default class AngularForms {
  phone = new FormControl('+442079460958', { nonNullable: true, validators: readable });
  group = new FormGroup({ phone: this.phone });
}
