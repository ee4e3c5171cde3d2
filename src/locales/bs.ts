import { registerFullLocale } from './index.js';

export default registerFullLocale('bs', {
  problems: {
    'invalid-characters': 'Unos „{text}“ nije samo broj telefona. Uklonite riječi i simbole.',
    'too-short': 'Broj „{text}“ ima premalo cifara. Upišite cijeli broj.',
    'too-long': 'Broj „{text}“ ima previše cifara. Provjerite ga, a brojeve odvojite zarezima.',
    'missing-area-code': 'Broju „{text}“ nedostaje pozivni broj. Upišite cijeli broj.',
    ambiguous:
      'Unos „{text}“ može se pročitati na više načina. Upišite svaki broj u cijelosti, s pozivnim brojem.',
    'no-such-number': 'Broj „{text}“ ne postoji. Provjerite pozivni broj i cifre.',
    'unsupported-country':
      'Broj „{text}“ je iz države koja se ovdje ne prihvata. Provjerite pozivni broj države.',
    extension: 'Broj „{text}“ sadrži lokal, što se ovdje ne prihvata. Uklonite lokal.',
    spreadsheet: 'Broj „{text}“ je izgubio cifre u proračunskoj tabeli. Upišite cijeli broj.',
    'wrong-type': 'Broj „{text}“ pripada vrsti koja se ovdje ne prihvata. Unesite drugi broj.',
    'too-many': {
      one: 'Unesite najviše {count} broj. Uklonite „{text}“.',
      few: 'Unesite najviše {count} broja. Uklonite „{text}“.',
      other: 'Unesite najviše {count} brojeva. Uklonite „{text}“.',
    },
    'too-few': {
      one: 'Unesite najmanje {count} broj.',
      few: 'Unesite najmanje {count} broja.',
      other: 'Unesite najmanje {count} brojeva.',
    },
    'input-too-long': 'Tekst je predug. Unesite manje brojeva.',
    required: 'Unesite broj telefona.',
  },
  reasons: {
    'no-number': 'Unos „{text}“ ne sadrži broj telefona. Uklonite ga.',
    remark: 'Unos „{text}“ sadrži napomenu, koja se ne može sačuvati. Ostavite samo broj.',
    letters: 'Broj „{text}“ ima slova umjesto cifara. Upišite ga ciframa.',
    link: '„{text}“ je link. Ostavite samo broj iz njega.',
    'service-number': '„{text}“ je kratki servisni broj, koji se ovdje ne može sačuvati.',
    shortened: 'Unos „{text}“ izgleda skraćeno. Upišite svaki broj u cijelosti.',
    'run-together': 'Unos „{text}“ izgleda kao nekoliko brojeva. Odvojite ih zarezima.',
    'split-up': 'Unos „{text}“ izgleda kao jedan broj u više dijelova. Spojite ih.',
    'unclear-extension': 'Broj „{text}“ možda sadrži lokal. Odaberite kako ga želite sačuvati.',
    'stray-prefix': 'Čini se da broj „{text}“ ima nešto suvišno na početku. Provjerite prve cifre.',
    'which-city': 'Broju „{text}“ odgovaraju dva pozivna broja. Dodajte ispravan.',
    'stray-character': 'Broj „{text}“ sadrži suvišan znak. Uklonite taj znak.',
    renumbered:
      'Broj „{text}“ je u obliku koji je u međuvremenu promijenjen. Upišite sadašnji broj.',
    'unknown-code': 'Unos „{text}“ ima nepoznat pozivni broj. Provjerite pozivni broj.',
    foreign: '„{text}“ izgleda kao broj iz druge države. Dodajte pozivni broj države.',
    'not-mobile': '„{text}“ nije broj mobilnog telefona. Unesite broj mobilnog telefona.',
    'not-fixed-line': '„{text}“ nije broj fiksnog telefona. Unesite broj fiksnog telefona.',
  },
  forOneNumber: {
    'too-long': 'Broj „{text}“ ima previše cifara. Provjerite broj.',
    ambiguous:
      'Unos „{text}“ može se pročitati na više načina. Upišite cijeli broj, s pozivnim brojem.',
    'input-too-long': 'Tekst je predug. Unesite jedan broj telefona.',
    several: 'Unos „{text}“ izgleda kao više od jednog broja. Unesite samo jedan.',
  },
  fromAbroad: 'Broj je iz druge države? Počnite znakom + i pozivnim brojem države.',
  fromAbroadBesideList:
    'Broj je iz druge države? Odaberite je na listi ili počnite znakom + i pozivnim brojem države.',
  country: 'Država',
  search: 'Pretraga',
  noMatch: 'Država nije pronađena',
  close: 'Zatvori',
  use: 'Koristi {text}',
  reachOffer:
    'Da dođete do ovog dugmeta, na kraju polja pritisnite strelicu dolje. Escape vraća nazad.',
  remove: 'Ukloni',
  notOnlyNumbers: 'Ovdje se mogu sačuvati samo brojevi telefona. Uklonite ostali tekst.',
  keepOnly: {
    one: 'Zadrži samo ovaj {count} broj',
    few: 'Zadrži samo ova {count} broja',
    other: 'Zadrži samo ovih {count} brojeva',
  },
  example: 'Primjer: {example}',
  unchecked: 'Brojeve trenutno nije moguće provjeriti. Bit će poslani kako su upisani.',
  waiting: 'Provjera broja prije slanja…',
  preview: 'Pročitano kao:',
  more: 'i još {count}',
  extension: 'ext.',
});
