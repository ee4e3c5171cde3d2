import { registerFullLocale } from './index.js';

export default registerFullLocale('sl', {
  problems: {
    'invalid-characters':
      'Vnos »{text}« ni samo telefonska številka. Odstranite besede in simbole.',
    'too-short': 'Številka »{text}« ima premalo števk. Vpišite celotno številko.',
    'too-long': 'Številka »{text}« ima preveč števk. Preverite jo, številke pa ločite z vejicami.',
    'missing-area-code': 'Številka »{text}« nima omrežne skupine. Vpišite celotno številko.',
    ambiguous:
      'Vnos »{text}« je mogoče prebrati na več načinov. Vsako številko vpišite v celoti, s klicno kodo.',
    'no-such-number': 'Številka »{text}« ne obstaja. Preverite klicno kodo in števke.',
    'unsupported-country':
      'Številka »{text}« je iz države, ki tukaj ni dovoljena. Preverite klicno kodo države.',
    extension:
      'Vnos »{text}« vsebuje interno številko, ki tukaj ni dovoljena. Odstranite interno številko.',
    spreadsheet:
      'Številka »{text}« je v preglednici izgubila nekaj števk. Vpišite celotno številko.',
    'wrong-type':
      'Številke take vrste, kot je »{text}«, tukaj niso dovoljene. Vnesite drugo številko.',
    'too-many': {
      one: 'Vnesite največ {count} številko. Odstranite »{text}«.',
      two: 'Vnesite največ {count} številki. Odstranite »{text}«.',
      few: 'Vnesite največ {count} številke. Odstranite »{text}«.',
      other: 'Vnesite največ {count} številk. Odstranite »{text}«.',
    },
    'too-few': {
      one: 'Vnesite vsaj {count} številko.',
      two: 'Vnesite vsaj {count} številki.',
      few: 'Vnesite vsaj {count} številke.',
      other: 'Vnesite vsaj {count} številk.',
    },
    'input-too-long': 'Besedilo je predolgo. Vnesite manj številk.',
    required: 'Vnesite telefonsko številko.',
  },
  reasons: {
    'no-number': 'Vnos »{text}« ne vsebuje telefonske številke. Odstranite ga.',
    remark: 'Vnos »{text}« vsebuje opombo, ki je ni mogoče shraniti. Pustite samo številko.',
    letters: 'Številka »{text}« ima črke namesto števk. Vpišite jo s števkami.',
    link: '»{text}« je povezava. Pustite samo številko iz nje.',
    'service-number': '»{text}« je kratka številka storitve, ki je tukaj ni mogoče shraniti.',
    shortened: 'Vnos »{text}« je videti skrajšan. Vsako številko vpišite v celoti.',
    'run-together': 'Vnos »{text}« je videti kot več številk. Ločite jih z vejicami.',
    'split-up': 'Vnos »{text}« je videti kot ena številka v več delih. Združite jih.',
    'unclear-extension':
      'Vnos »{text}« morda vsebuje interno številko. Izberite, kako naj se shrani.',
    'stray-prefix':
      'Zdi se, da je na začetku številke »{text}« nekaj odveč. Preverite prve števke.',
    'which-city': 'Številki »{text}« ustrezata dve omrežni skupini. Dodajte pravo.',
    'stray-character': 'Številka »{text}« vsebuje odvečen znak. Odstranite ga.',
    renumbered:
      'Številka »{text}« je v obliki, ki se je medtem spremenila. Uporabite sedanjo številko.',
    'unknown-code': 'Številka »{text}« ima neznano klicno kodo. Preverite kodo.',
    foreign: '»{text}« je videti kot številka iz druge države. Dodajte klicno kodo države.',
    'not-mobile': '»{text}« ni mobilna številka. Vnesite mobilno številko.',
    'not-fixed-line': '»{text}« ni stacionarna številka. Vnesite stacionarno številko.',
  },
  forOneNumber: {
    'too-long': 'Številka »{text}« ima preveč števk. Preverite številko.',
    ambiguous:
      'Vnos »{text}« je mogoče prebrati na več načinov. Vpišite celotno številko s klicno kodo.',
    'input-too-long': 'Besedilo je predolgo. Vnesite eno telefonsko številko.',
    several: 'Vnos »{text}« je videti kot več kot ena številka. Vnesite samo eno.',
  },
  fromAbroad: 'Je številka iz druge države? Začnite z znakom + in klicno kodo države.',
  fromAbroadBesideList:
    'Je številka iz druge države? Izberite jo na seznamu ali začnite s + in klicno kodo države.',
  country: 'Država',
  search: 'Išči',
  noMatch: 'Ni najdenih držav',
  close: 'Zapri',
  use: 'Uporabi {text}',
  reachOffer: 'Do tega gumba pridete s puščico navzdol na koncu polja. S tipko Escape se vrnete.',
  remove: 'Odstrani',
  notOnlyNumbers:
    'Tukaj je mogoče shraniti samo telefonske številke. Odstranite preostalo besedilo.',
  keepOnly: {
    one: 'Obdrži samo to {count} številko',
    two: 'Obdrži samo ti {count} številki',
    few: 'Obdrži samo te {count} številke',
    other: 'Obdrži samo teh {count} številk',
  },
  example: 'Primer: {example}',
  unchecked: 'Številk trenutno ni bilo mogoče preveriti. Poslane bodo tako, kot so vpisane.',
  waiting: 'Preverjanje številke pred pošiljanjem…',
  preview: 'Prebrano kot:',
  more: 'in še {count}',
  extension: 'int.',
  isExtensionSuffix: true,
});
