import { PhoneListInput } from 'phone-list-field/react';

export const stored: string = document.createElement('phone-list-field').value;
export const right = (
  <>
    <phone-list-field types={['mobile']} maxCount={2} validators={[(phones) => phones[0]?.uri]} />
    <PhoneListInput phoneCode="7495" disabled={false} onChange={({ target }) => target.phones} />
    <PhoneListInput countryPicker chosenCountry="FR" visitorCountry="none" countryName="in" />
    <PhoneListInput
      countrySearch
      preferredCountries={['FR']}
      excludeCountries="US CA"
      countryNames={{ GB: 'Britain' }}
      onCountryChange={({ target }) => target.chosenCountry}
    />
    <phone-list value={stored} no-links />
  </>
);
// @ts-expect-error A value is text.
export const wrongType = <phone-list-field value={7} />;
// @ts-expect-error It is read only.
export const readOnly = <PhoneListInput changed />;
// @ts-expect-error There is no such attribute.
export const wrongName = <phone-list required />;
