import { registerFullLocale } from './index.js';

export default registerFullLocale('lv', {
  problems: {
    'invalid-characters':
      'Ierakstā “{text}” ir ne tikai tālruņa numurs. Noņemiet vārdus un simbolus.',
    'too-short': 'Numurā “{text}” ir par maz ciparu. Ierakstiet pilnu numuru.',
    'too-long':
      'Numurā “{text}” ir par daudz ciparu. Pārbaudiet to un atdaliet numurus ar komatiem.',
    'missing-area-code': 'Numuram “{text}” trūkst apgabala koda. Ierakstiet pilnu numuru.',
    ambiguous:
      'Ierakstu “{text}” var nolasīt vairākos veidos. Ierakstiet katru numuru pilnībā, kopā ar kodu.',
    'no-such-number': 'Numurs “{text}” nepastāv. Pārbaudiet kodu un ciparus.',
    'unsupported-country':
      'Numurs “{text}” ir no valsts, kuras numurus šeit nepieņem. Pārbaudiet valsts kodu.',
    extension: 'Ierakstā “{text}” ir iekšējais numurs, ko šeit nepieņem. Noņemiet iekšējo numuru.',
    spreadsheet: 'Numuram “{text}” izklājlapā ir zuduši cipari. Ierakstiet pilnu numuru.',
    'wrong-type': 'Tāda veida numurus kā “{text}” šeit nepieņem. Ievadiet citu numuru.',
    'too-many': {
      zero: 'Ievadiet ne vairāk kā {count} numurus. Noņemiet “{text}”.',
      one: 'Ievadiet ne vairāk kā {count} numuru. Noņemiet “{text}”.',
      other: 'Ievadiet ne vairāk kā {count} numurus. Noņemiet “{text}”.',
    },
    'too-few': {
      zero: 'Ievadiet vismaz {count} numurus.',
      one: 'Ievadiet vismaz {count} numuru.',
      other: 'Ievadiet vismaz {count} numurus.',
    },
    'input-too-long': 'Teksts ir pārāk garš. Ievadiet mazāk numuru.',
    required: 'Ievadiet tālruņa numuru.',
  },
  reasons: {
    'no-number': 'Ierakstā “{text}” nav tālruņa numura. Noņemiet šo ierakstu.',
    remark: 'Ierakstā “{text}” ir piezīme, ko nevar saglabāt. Atstājiet tikai numuru.',
    letters: 'Numurā “{text}” ciparu vietā ir burti. Ierakstiet to ar cipariem.',
    link: '“{text}” ir saite. Atstājiet tikai tajā esošo numuru.',
    'service-number': '“{text}” ir pakalpojuma īsais numurs, ko šeit nevar saglabāt.',
    shortened: 'Ieraksts “{text}” izskatās saīsināts. Ierakstiet katru numuru pilnībā.',
    'run-together': 'Šķiet, ka “{text}” ir vairāki numuri. Atdaliet tos ar komatiem.',
    'split-up': 'Šķiet, ka “{text}” ir viens numurs vairākās daļās. Apvienojiet tās.',
    'unclear-extension':
      'Ierakstā “{text}”, iespējams, ir iekšējais numurs. Izvēlieties, kā to saglabāt.',
    'stray-prefix': 'Šķiet, ka numura “{text}” sākumā ir kas lieks. Pārbaudiet pirmos ciparus.',
    'which-city': 'Numuram “{text}” atbilst divi apgabala kodi. Pievienojiet pareizo.',
    'stray-character': 'Numurā “{text}” ir lieka rakstzīme. Noņemiet šo rakstzīmi.',
    renumbered: 'Numurs “{text}” ir formātā, kas ir mainīts. Izmantojiet pašreizējo numuru.',
    'unknown-code': 'Numura “{text}” kods nav zināms. Pārbaudiet kodu.',
    foreign: 'Šķiet, ka “{text}” ir citas valsts numurs. Pievienojiet valsts kodu.',
    'not-mobile': '“{text}” nav mobilā tālruņa numurs. Ievadiet mobilā tālruņa numuru.',
    'not-fixed-line': '“{text}” nav fiksētā tālruņa numurs. Ievadiet fiksētā tālruņa numuru.',
  },
  forOneNumber: {
    'too-long': 'Numurā “{text}” ir par daudz ciparu. Pārbaudiet numuru.',
    ambiguous:
      'Ierakstu “{text}” var nolasīt vairākos veidos. Ierakstiet pilnu numuru kopā ar kodu.',
    'input-too-long': 'Teksts ir pārāk garš. Ievadiet vienu tālruņa numuru.',
    several: 'Šķiet, ka “{text}” ir vairāk nekā viens numurs. Ievadiet tikai vienu.',
  },
  fromAbroad: 'Citas valsts numurs? Sāciet ar + un valsts kodu.',
  fromAbroadBesideList:
    'Citas valsts numurs? Izvēlieties valsti sarakstā vai sāciet ar + un valsts kodu.',
  country: 'Valsts',
  search: 'Meklēt',
  noMatch: 'Valsts nav atrasta',
  close: 'Aizvērt',
  use: 'Izmantot {text}',
  reachOffer:
    'Lai nokļūtu līdz šai pogai, lauka beigās nospiediet lejupvērsto bultiņu. Ar Escape var atgriezties.',
  remove: 'Noņemt',
  notOnlyNumbers: 'Šeit var saglabāt tikai tālruņa numurus. Noņemiet pārējo tekstu.',
  keepOnly: {
    zero: 'Atstāt tikai šos {count} numurus',
    one: 'Atstāt tikai šo {count} numuru',
    other: 'Atstāt tikai šos {count} numurus',
  },
  example: 'Piemērs: {example}',
  unchecked: 'Pašlaik numurus neizdevās pārbaudīt. Tie tiks nosūtīti tā, kā ierakstīti.',
  waiting: 'Pirms nosūtīšanas numurs tiek pārbaudīts…',
  preview: 'Nolasīts kā:',
  more: 'un vēl {count}',
  extension: 'iekš.',
  isExtensionSuffix: true,
});
