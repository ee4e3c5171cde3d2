import { registerFullLocale } from './index.js';

export default registerFullLocale('hr', {
  problems: {
    'invalid-characters': 'Unos „{text}” nije samo telefonski broj. Uklonite riječi i simbole.',
    'too-short': 'Broj „{text}” ima premalo znamenki. Upišite cijeli broj.',
    'too-long': 'Broj „{text}” ima previše znamenki. Provjerite ga, a brojeve odvojite zarezima.',
    'missing-area-code': 'Broju „{text}” nedostaje pozivni broj. Upišite cijeli broj.',
    ambiguous:
      'Unos „{text}” može se pročitati na više načina. Upišite svaki broj u cijelosti, s pozivnim brojem.',
    'no-such-number': 'Broj „{text}” ne postoji. Provjerite pozivni broj i znamenke.',
    'unsupported-country':
      'Broj „{text}” pripada državi koja se ovdje ne prihvaća. Provjerite pozivni broj države.',
    extension:
      'Unos „{text}” sadržava interni broj, što se ovdje ne prihvaća. Uklonite interni broj.',
    spreadsheet: 'Broj „{text}” izgubio je znamenke u proračunskoj tablici. Upišite cijeli broj.',
    'wrong-type': 'Broj „{text}” pripada vrsti koja se ovdje ne prihvaća. Unesite drugi broj.',
    'too-many': {
      one: 'Unesite najviše {count} broj. Uklonite „{text}”.',
      few: 'Unesite najviše {count} broja. Uklonite „{text}”.',
      other: 'Unesite najviše {count} brojeva. Uklonite „{text}”.',
    },
    'too-few': {
      one: 'Unesite najmanje {count} broj.',
      few: 'Unesite najmanje {count} broja.',
      other: 'Unesite najmanje {count} brojeva.',
    },
    'input-too-long': 'Tekst je predug. Unesite manje brojeva.',
    required: 'Unesite telefonski broj.',
  },
  reasons: {
    'no-number': 'Unos „{text}” ne sadržava telefonski broj. Uklonite ga.',
    remark: 'Unos „{text}” sadržava napomenu, koja se ne može spremiti. Ostavite samo broj.',
    letters: 'Broj „{text}” ima slova umjesto znamenki. Upišite ga znamenkama.',
    link: '„{text}” je poveznica. Ostavite samo broj iz nje.',
    'service-number': 'Broj „{text}” kratki je broj usluge i ovdje se ne može spremiti.',
    shortened: 'Unos „{text}” izgleda skraćeno. Upišite svaki broj u cijelosti.',
    'run-together': 'Unos „{text}” izgleda kao nekoliko brojeva. Odvojite ih zarezima.',
    'split-up': 'Unos „{text}” izgleda kao jedan broj u više dijelova. Spojite ih.',
    'unclear-extension':
      'Unos „{text}” možda sadržava interni broj. Odaberite kako ga želite spremiti.',
    'stray-prefix':
      'Čini se da broj „{text}” ima nešto suvišno na početku. Provjerite prve znamenke.',
    'which-city': 'Broju „{text}” odgovaraju dva pozivna broja. Dodajte ispravan.',
    'stray-character': 'Broj „{text}” sadržava suvišan znak. Uklonite taj znak.',
    renumbered: 'Broj „{text}” ima oblik koji je u međuvremenu promijenjen. Upišite sadašnji broj.',
    'unknown-code': 'Unos „{text}” ima nepoznat pozivni broj. Provjerite pozivni broj.',
    foreign: '„{text}” izgleda kao broj iz druge države. Dodajte pozivni broj države.',
    'not-mobile': '„{text}” nije broj mobitela. Unesite broj mobitela.',
    'not-fixed-line': '„{text}” nije broj fiksnog telefona. Unesite broj fiksnog telefona.',
  },
  forOneNumber: {
    'too-long': 'Broj „{text}” ima previše znamenki. Provjerite broj.',
    ambiguous:
      'Unos „{text}” može se pročitati na više načina. Upišite cijeli broj, s pozivnim brojem.',
    'input-too-long': 'Tekst je predug. Unesite jedan telefonski broj.',
    several: 'Unos „{text}” izgleda kao više od jednog broja. Unesite samo jedan.',
  },
  fromAbroad: 'Broj je iz druge države? Počnite znakom + i pozivnim brojem države.',
  fromAbroadBesideList:
    'Broj je iz druge države? Odaberite je na popisu ili počnite znakom + i pozivnim brojem države.',
  country: 'Država',
  search: 'Pretraži',
  noMatch: 'Država nije pronađena',
  close: 'Zatvori',
  use: 'Upotrijebi {text}',
  reachOffer:
    'Da biste došli do ovog gumba, na kraju polja pritisnite strelicu dolje. Escape vraća natrag.',
  remove: 'Ukloni',
  notOnlyNumbers: 'Ovdje se mogu spremiti samo telefonski brojevi. Uklonite ostali tekst.',
  keepOnly: {
    one: 'Zadrži samo ovaj {count} broj',
    few: 'Zadrži samo ova {count} broja',
    other: 'Zadrži samo ovih {count} brojeva',
  },
  example: 'Primjer: {example}',
  unchecked: 'Brojeve trenutačno nije moguće provjeriti. Bit će poslani kako su upisani.',
  waiting: 'Provjera broja prije slanja…',
  preview: 'Pročitano kao:',
  more: 'i još {count}',
  extension: 'ext.',
});
