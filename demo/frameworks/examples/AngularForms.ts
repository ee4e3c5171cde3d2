import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import 'phone-list-field';

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <phone-list-field ngDefaultControl [formControl]="phone" label="Phones" phone-code="7495" />
    <output>{{ phone.value }}</output>
    <button id="load" (click)="phone.setValue('79681273132')">Load</button>
    <button id="clear" (click)="phone.reset()">Reset</button>
  `,
})
export default class AngularForms {
  phone = new FormControl('74957221625', { nonNullable: true });
}
