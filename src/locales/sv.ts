import { registerFullLocale } from './index.js';

export default registerFullLocale('sv', {
  problems: {
    'invalid-characters': '”{text}” innehåller annat än ett telefonnummer. Ta bort ord och tecken.',
    'too-short': '”{text}” har för få siffror. Skriv hela numret.',
    'too-long':
      '”{text}” har för många siffror. Kontrollera det och skilj nummer åt med kommatecken.',
    'missing-area-code': '”{text}” saknar riktnummer. Skriv hela numret.',
    ambiguous: '”{text}” kan läsas på flera sätt. Skriv ut varje nummer med riktnummer.',
    'no-such-number': 'Numret ”{text}” finns inte. Kontrollera riktnumret och siffrorna.',
    'unsupported-country':
      '”{text}” är från ett land som inte godtas här. Kontrollera landsnumret.',
    extension: '”{text}” har en anknytning, vilket inte godtas här. Ta bort anknytningen.',
    spreadsheet: '”{text}” har tappat siffror i ett kalkylark. Skriv hela numret.',
    'wrong-type': 'Nummer som ”{text}” godtas inte här. Ange ett annat nummer.',
    'too-many': {
      other: 'Ange högst {count} nummer. Ta bort ”{text}”.',
    },
    'too-few': {
      other: 'Ange minst {count} nummer.',
    },
    'input-too-long': 'Texten är för lång. Ange färre nummer.',
    required: 'Ange ett telefonnummer.',
  },
  reasons: {
    'no-number': '”{text}” innehåller inget telefonnummer. Ta bort det.',
    remark: '”{text}” har en kommentar som inte kan sparas. Behåll bara numret.',
    letters: '”{text}” har bokstäver i stället för siffror. Skriv det med siffror.',
    link: '”{text}” är en länk. Behåll bara numret.',
    'service-number': '”{text}” är ett kortnummer och kan inte sparas här.',
    shortened: '”{text}” verkar vara förkortat. Skriv ut varje nummer.',
    'run-together': '”{text}” verkar vara flera nummer. Skilj dem åt med kommatecken.',
    'split-up': '”{text}” verkar vara ett nummer i flera delar. Skriv ihop dem.',
    'unclear-extension': '”{text}” kan innehålla en anknytning. Välj hur det ska sparas.',
    'stray-prefix': '”{text}” verkar börja med något överflödigt. Kontrollera de första siffrorna.',
    'which-city': '”{text}” passar två riktnummer. Lägg till det rätta.',
    'stray-character': '”{text}” har ett överflödigt tecken. Ta bort det.',
    renumbered: '”{text}” följer en äldre nummerplan. Använd dagens nummer.',
    'unknown-code': 'Riktnumret i ”{text}” är okänt. Kontrollera det.',
    foreign: '”{text}” verkar vara ett nummer från ett annat land. Lägg till landsnumret.',
    'not-mobile': '”{text}” är inte ett mobilnummer. Ange ett mobilnummer.',
    'not-fixed-line':
      '”{text}” är inte ett nummer till en fast telefon. Ange ett fast telefonnummer.',
  },
  forOneNumber: {
    'too-long': '”{text}” har för många siffror. Kontrollera numret.',
    ambiguous: '”{text}” kan läsas på flera sätt. Skriv hela numret med riktnummer.',
    'input-too-long': 'Texten är för lång. Ange bara ett telefonnummer.',
    several: '”{text}” verkar vara mer än ett nummer. Ange bara ett.',
  },
  fromAbroad: 'Är numret från ett annat land? Börja med + och landsnumret.',
  fromAbroadBesideList:
    'Är numret från ett annat land? Välj det i listan, eller börja med + och landsnumret.',
  country: 'Land',
  search: 'Sök',
  noMatch: 'Inget land hittades',
  close: 'Stäng',
  use: 'Använd {text}',
  reachOffer:
    'Tryck på nedåtpil i slutet av fältet för att nå den här knappen. Escape går tillbaka.',
  remove: 'Ta bort',
  notOnlyNumbers: 'Här kan bara telefonnummer sparas. Ta bort den övriga texten.',
  keepOnly: { one: 'Behåll bara det här numret', other: 'Behåll bara de här {count} numren' },
  example: 'Exempel: {example}',
  unchecked: 'Numren kunde inte kontrolleras just nu. De skickas som de är skrivna.',
  waiting: 'Numret kontrolleras innan det skickas…',
  preview: 'Tolkas som:',
  more: 'och {count} till',
  extension: 'ankn.',
});
