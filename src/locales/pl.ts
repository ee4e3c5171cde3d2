import { registerFullLocale } from './index.js';

export default registerFullLocale('pl', {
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
  reasons: {
    'no-number': '„{text}” nie zawiera numeru telefonu. Usuń ten wpis.',
    remark: '„{text}” zawiera dopisek, którego nie można zapisać. Zostaw sam numer.',
    letters: 'W „{text}” są litery zamiast cyfr. Wpisz numer cyframi.',
    link: '„{text}” to link. Zostaw sam numer.',
    'service-number': '„{text}” to numer skrócony, którego nie można tu zapisać.',
    shortened: '„{text}” wygląda na zapis skrócony. Wpisz każdy numer w całości.',
    'run-together': '„{text}” wygląda na kilka numerów. Oddziel je przecinkami.',
    'split-up': '„{text}” wygląda na jeden numer podzielony na części. Połącz je.',
    'unclear-extension': '„{text}” może zawierać numer wewnętrzny. Wybierz, jak go zapisać.',
    'stray-prefix': 'Na początku „{text}” jest chyba coś zbędnego. Sprawdź pierwsze cyfry.',
    'which-city': '„{text}” pasuje do dwóch miast. Dodaj numer kierunkowy.',
    'unknown-code': 'Numer kierunkowy w „{text}” jest nieznany. Sprawdź go.',
  },
  use: 'Użyj {text}',
  remove: 'Usuń',
  keepOnly: {
    one: 'Zostaw tylko ten numer',
    few: 'Zostaw tylko te {count} numery',
    other: 'Zostaw tylko tych {count} numerów',
  },
  example: 'Przykład: {example}',
  preview: 'Odczytano:',
  more: 'i jeszcze {count}',
  extension: 'wew.',
});
