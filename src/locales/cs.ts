import { registerFullLocale } from './index.js';

export default registerFullLocale('cs', {
  problems: {
    'invalid-characters': '„{text}“ obsahuje i něco jiného než číslo. Odstraňte slova a znaky.',
    'too-short': '„{text}“ má málo číslic. Zadejte celé číslo.',
    'too-long': '„{text}“ má příliš mnoho číslic. Zkontrolujte je a čísla oddělte čárkami.',
    'missing-area-code': 'V „{text}“ chybí předvolba. Zadejte celé číslo.',
    ambiguous: '„{text}“ lze přečíst více způsoby. Napište každé číslo celé, i s předvolbou.',
    'no-such-number': 'Číslo „{text}“ neexistuje. Zkontrolujte předvolbu a číslice.',
    'unsupported-country':
      '„{text}“ je ze země, kterou zde nelze použít. Zkontrolujte předvolbu země.',
    extension: '„{text}“ obsahuje klapku, kterou zde nelze použít. Odstraňte ji.',
    spreadsheet: '„{text}“ přišlo v tabulkovém procesoru o číslice. Zadejte celé číslo.',
    'wrong-type': 'Čísla typu „{text}“ zde nelze použít. Zadejte jiné číslo.',
    'too-many': {
      one: 'Zadejte jen {count} číslo. Odstraňte „{text}“.',
      few: 'Zadejte nejvýše {count} čísla. Odstraňte „{text}“.',
      other: 'Zadejte nejvýše {count} čísel. Odstraňte „{text}“.',
    },
    'too-few': {
      one: 'Zadejte alespoň {count} číslo.',
      few: 'Zadejte alespoň {count} čísla.',
      other: 'Zadejte alespoň {count} čísel.',
    },
    'input-too-long': 'Text je příliš dlouhý. Zadejte méně čísel.',
    required: 'Zadejte telefonní číslo.',
  },
  reasons: {
    'no-number': '„{text}“ neobsahuje telefonní číslo. Odstraňte to.',
    remark: '„{text}“ obsahuje poznámku, kterou nelze uložit. Ponechte jen číslo.',
    letters: 'V „{text}“ jsou písmena místo číslic. Napište číslo číslicemi.',
    link: '„{text}“ je odkaz. Ponechte jen číslo.',
    'service-number': '„{text}“ je zkrácené číslo služby a nelze je sem uložit.',
    shortened: '„{text}“ vypadá jako zkrácený zápis. Napište každé číslo celé.',
    'run-together': '„{text}“ vypadá jako několik čísel. Oddělte je čárkami.',
    'split-up': '„{text}“ vypadá jako jedno číslo rozdělené na části. Spojte je.',
    'unclear-extension': '„{text}“ možná obsahuje klapku. Vyberte, jak číslo uložit.',
    'stray-prefix': 'Na začátku „{text}“ je zřejmě něco navíc. Zkontrolujte první číslice.',
    'which-city': 'Bez předvolby může „{text}“ patřit do dvou měst. Doplňte předvolbu.',
    'unknown-code': 'Předvolba v „{text}“ není známá. Zkontrolujte ji.',
  },
  use: 'Použít {text}',
  remove: 'Odstranit',
  keepOnly: {
    one: 'Ponechat jen toto číslo',
    few: 'Ponechat jen tato {count} čísla',
    other: 'Ponechat jen těchto {count} čísel',
  },
  example: 'Příklad: {example}',
  preview: 'Rozpoznáno:',
  more: 'a další ({count})',
  extension: 'klapka',
});
