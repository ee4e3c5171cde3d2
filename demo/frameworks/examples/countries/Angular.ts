import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import 'phone-list-field';
import 'phone-list-field/international';

@Component({
  selector: 'main',
  imports: [ReactiveFormsModule],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button id="france" (click)="country = 'FR'">France</button>
    <phone-list-field
      ngDefaultControl
      [formControl]="phone"
      label="Mobile"
      [country]="country"
      [countryPicker]="hasPicker"
    />
    <output>{{ phone.value }}</output>
  `,
})
export default class Angular {
  phone = new FormControl('');
  country = 'NL';
  hasPicker = location.search === '?picker';
}
