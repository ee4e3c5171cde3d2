import { registerLocale } from './index.js';

export default registerLocale('pl', {
  problems: {
    'invalid-characters': '„{text}” to nie tylko numer telefonu. Usuń słowa i symbole.',
    'too-short': '„{text}” ma za mało cyfr. Wpisz cały numer.',
    'too-long': '„{text}” ma za dużo cyfr. Sprawdź je i oddziel numery przecinkami.',
    'missing-area-code': 'W „{text}” brakuje numeru kierunkowego. Wpisz cały numer.',
    ambiguous:
      '„{text}” można odczytać na dwa sposoby. Wpisz całe numery i oddziel je przecinkami.',
    'no-such-number': 'Numer „{text}” nie istnieje. Sprawdź numer kierunkowy i cyfry.',
    'unsupported-country': '„{text}”: numery z tego kraju nie są przyjmowane. Sprawdź kod kraju.',
    extension: '„{text}”: numery wewnętrzne nie są przyjmowane. Usuń numer wewnętrzny.',
    spreadsheet: '„{text}”: arkusz kalkulacyjny zgubił część cyfr. Wpisz cały numer.',
    'wrong-type': '„{text}”: numery tego rodzaju nie są przyjmowane. Wpisz inny numer.',
    'too-many': {
      one: 'Wpisz tylko {count} numer. Usuń „{text}”.',
      few: 'Wpisz najwyżej {count} numery. Usuń „{text}”.',
      other: 'Wpisz najwyżej {count} numerów. Usuń „{text}”.',
    },
    'too-few': {
      one: 'Wpisz co najmniej {count} numer.',
      few: 'Wpisz co najmniej {count} numery.',
      other: 'Wpisz co najmniej {count} numerów.',
    },
    'input-too-long': 'Tekst jest za długi. Wpisz mniej numerów.',
    required: 'Wpisz numer telefonu.',
  },
  example: 'Przykład: {example}',
  preview: 'Odczytano:',
  more: 'i jeszcze {count}',
  extension: 'wew.',
});
