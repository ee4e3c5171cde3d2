import { registerFullLocale } from './index.js';

export default registerFullLocale('ro', {
  problems: {
    'invalid-characters':
      '„{text}” nu conține doar un număr de telefon. Ștergeți cuvintele și simbolurile.',
    'too-short': '„{text}” are prea puține cifre. Scrieți numărul întreg.',
    'too-long': '„{text}” are prea multe cifre. Verificați-l și separați numerele prin virgulă.',
    'missing-area-code': '„{text}” nu are prefix. Scrieți numărul întreg.',
    ambiguous:
      '„{text}” se poate citi în mai multe feluri. Scrieți fiecare număr întreg, cu prefix.',
    'no-such-number': 'Numărul „{text}” nu există. Verificați prefixul și cifrele.',
    'unsupported-country':
      '„{text}” este dintr-o țară care nu este acceptată aici. Verificați prefixul țării.',
    extension: '„{text}” are un interior, care nu este acceptat aici. Ștergeți interiorul.',
    spreadsheet: '„{text}” a pierdut cifre într-o foaie de calcul. Scrieți numărul întreg.',
    'wrong-type': '„{text}” este un tip de număr neacceptat aici. Introduceți alt număr.',
    'too-many': {
      one: 'Introduceți doar {count} număr. Ștergeți „{text}”.',
      few: 'Introduceți cel mult {count} numere. Ștergeți „{text}”.',
      other: 'Introduceți cel mult {count} de numere. Ștergeți „{text}”.',
    },
    'too-few': {
      one: 'Introduceți cel puțin {count} număr.',
      few: 'Introduceți cel puțin {count} numere.',
      other: 'Introduceți cel puțin {count} de numere.',
    },
    'input-too-long': 'Textul este prea lung. Introduceți mai puține numere.',
    required: 'Introduceți un număr de telefon.',
  },
  reasons: {
    'no-number': '„{text}” nu conține niciun număr de telefon. Ștergeți textul.',
    remark: '„{text}” are o mențiune care nu poate fi salvată. Păstrați doar numărul.',
    letters: '„{text}” are litere în loc de cifre. Scrieți-l cu cifre.',
    link: '„{text}” este un link. Păstrați doar numărul.',
    'service-number': '„{text}” este un număr scurt și nu poate fi salvat aici.',
    shortened: '„{text}” pare prescurtat. Scrieți fiecare număr întreg.',
    'run-together': '„{text}” pare să conțină mai multe numere. Separați-le prin virgulă.',
    'split-up': '„{text}” pare un singur număr în mai multe părți. Uniți-le.',
    'unclear-extension': '„{text}” poate avea un interior. Alegeți cum să fie salvat.',
    'stray-prefix': '„{text}” pare să înceapă cu ceva în plus. Verificați primele cifre.',
    'which-city': '„{text}” se potrivește cu două prefixe. Adăugați-l pe cel corect.',
    'stray-character': '„{text}” conține un caracter în plus. Ștergeți-l.',
    renumbered: '„{text}” urmează o numerotare veche. Folosiți numărul actual.',
    'unknown-code': 'Prefixul din „{text}” este necunoscut. Verificați-l.',
    foreign: '„{text}” pare un număr din altă țară. Adăugați prefixul țării.',
    'not-mobile': '„{text}” nu este un număr de mobil. Introduceți un număr de mobil.',
    'not-fixed-line':
      '„{text}” nu este un număr de telefon fix. Introduceți un număr de telefon fix.',
  },
  forOneNumber: {
    'too-long': '„{text}” are prea multe cifre. Verificați numărul.',
    ambiguous: '„{text}” se poate citi în mai multe feluri. Scrieți numărul întreg, cu prefix.',
    'input-too-long': 'Textul este prea lung. Introduceți un singur număr de telefon.',
    several: '„{text}” pare să conțină mai mult de un număr. Introduceți doar unul.',
  },
  fromAbroad: 'Este din altă țară? Începeți cu + și prefixul țării.',
  fromAbroadBesideList:
    'Este din altă țară? Alegeți-o din listă sau începeți cu + și prefixul țării.',
  country: 'Țară',
  search: 'Căutare',
  noMatch: 'Nu s-a găsit nicio țară',
  close: 'Închidere',
  use: 'Folosiți {text}',
  reachOffer:
    'Pentru a ajunge la acest buton, apăsați săgeata în jos la sfârșitul câmpului. Cu Escape reveniți.',
  remove: 'Ștergeți',
  notOnlyNumbers: 'Aici se pot salva doar numere de telefon. Ștergeți restul textului.',
  keepOnly: {
    one: 'Păstrați doar acest număr',
    few: 'Păstrați doar aceste {count} numere',
    other: 'Păstrați doar aceste {count} de numere',
  },
  example: 'Exemplu: {example}',
  unchecked: 'Numerele nu au putut fi verificate acum. Vor fi trimise așa cum sunt scrise.',
  waiting: 'Se verifică numărul înainte de trimitere…',
  preview: 'Citit ca:',
  more: 'și încă {count}',
  extension: 'int.',
});
