import { registerFullLocale } from './index.js';

export default registerFullLocale('sk', {
  problems: {
    'invalid-characters': '„{text}“ obsahuje aj niečo iné ako číslo. Odstráňte slová a znaky.',
    'too-short': '„{text}“ má málo číslic. Zadajte celé číslo.',
    'too-long': '„{text}“ má priveľa číslic. Skontrolujte ho a čísla oddeľte čiarkami.',
    'missing-area-code': 'V „{text}“ chýba predvoľba. Zadajte celé číslo.',
    ambiguous:
      '„{text}“ sa dá prečítať viacerými spôsobmi. Napíšte každé číslo celé, aj s predvoľbou.',
    'no-such-number': 'Číslo „{text}“ neexistuje. Skontrolujte predvoľbu a číslice.',
    'unsupported-country':
      '„{text}“ je z krajiny, ktorú tu nemožno použiť. Skontrolujte predvoľbu krajiny.',
    extension: '„{text}“ obsahuje klapku, ktorú tu nemožno použiť. Odstráňte ju.',
    spreadsheet: '„{text}“ prišlo v tabuľkovom procesore o číslice. Zadajte celé číslo.',
    'wrong-type': 'Čísla typu „{text}“ tu nemožno použiť. Zadajte iné číslo.',
    'too-many': {
      one: 'Zadajte iba {count} číslo. Odstráňte „{text}“.',
      few: 'Zadajte najviac {count} čísla. Odstráňte „{text}“.',
      other: 'Zadajte najviac {count} čísel. Odstráňte „{text}“.',
    },
    'too-few': {
      one: 'Zadajte aspoň {count} číslo.',
      few: 'Zadajte aspoň {count} čísla.',
      other: 'Zadajte aspoň {count} čísel.',
    },
    'input-too-long': 'Text je príliš dlhý. Zadajte menej čísel.',
    required: 'Zadajte telefónne číslo.',
  },
  reasons: {
    'no-number': '„{text}“ neobsahuje telefónne číslo. Odstráňte to.',
    remark: '„{text}“ obsahuje poznámku, ktorú nemožno uložiť. Nechajte iba číslo.',
    letters: 'V „{text}“ sú písmená namiesto číslic. Napíšte číslo číslicami.',
    link: '„{text}“ je odkaz. Nechajte iba číslo.',
    'service-number': '„{text}“ je skrátené číslo služby a nemožno ho sem uložiť.',
    shortened: '„{text}“ vyzerá ako skrátený zápis. Napíšte každé číslo celé.',
    'run-together': '„{text}“ vyzerá ako niekoľko čísel. Oddeľte ich čiarkami.',
    'split-up': '„{text}“ vyzerá ako jedno číslo rozdelené na časti. Spojte ich.',
    'unclear-extension': '„{text}“ možno obsahuje klapku. Vyberte, ako číslo uložiť.',
    'stray-prefix': 'Na začiatku „{text}“ je zrejme niečo navyše. Skontrolujte prvé číslice.',
    'which-city': 'K číslu „{text}“ sa hodia dve predvoľby. Doplňte tú správnu.',
    'stray-character': '„{text}“ obsahuje znak navyše. Odstráňte ho.',
    renumbered: '„{text}“ je podľa starého číslovania. Použite dnešné číslo.',
    'unknown-code': 'Predvoľba v „{text}“ nie je známa. Skontrolujte ju.',
  },
  use: 'Použiť {text}',
  remove: 'Odstrániť',
  notOnlyNumbers: 'Tu možno uložiť len telefónne čísla. Odstráňte ostatný text.',
  keepOnly: {
    one: 'Ponechať len toto číslo',
    few: 'Ponechať len tieto {count} čísla',
    other: 'Ponechať len týchto {count} čísel',
  },
  example: 'Príklad: {example}',
  unchecked: 'Čísla sa teraz nepodarilo overiť. Odošlú sa tak, ako sú napísané.',
  preview: 'Rozpoznané:',
  more: 'a ďalšie ({count})',
  extension: 'klapka',
});
