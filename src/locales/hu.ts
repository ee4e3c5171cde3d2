import { registerFullLocale } from './index.js';

export default registerFullLocale('hu', {
  problems: {
    'invalid-characters':
      '„{text}”: nem csak telefonszámot tartalmaz. Törölje a szavakat és a jeleket.',
    'too-short': '„{text}”: túl kevés a számjegy. Írja be a teljes számot.',
    'too-long': '„{text}”: túl sok a számjegy. Ellenőrizze, és a számokat vesszővel válassza el.',
    'missing-area-code': '„{text}”: hiányzik a körzetszám. Írja be a teljes számot.',
    ambiguous: '„{text}”: többféleképpen olvasható. Írjon ki minden számot körzetszámmal együtt.',
    'no-such-number':
      '„{text}”: ilyen szám nem létezik. Ellenőrizze a körzetszámot és a számjegyeket.',
    'unsupported-country':
      '„{text}”: ennek az országnak a számai itt nem adhatók meg. Ellenőrizze az országhívót.',
    extension: '„{text}”: mellék itt nem adható meg. Törölje a melléket.',
    spreadsheet:
      '„{text}”: a táblázatkezelő levágta a számjegyek egy részét. Írja be a teljes számot.',
    'wrong-type': '„{text}”: ilyen típusú szám itt nem adható meg. Adjon meg másik számot.',
    'too-many': {
      other: 'Legfeljebb {count} számot adjon meg. Törölje ezt: „{text}”.',
    },
    'too-few': {
      other: 'Legalább {count} számot adjon meg.',
    },
    'input-too-long': 'A szöveg túl hosszú. Adjon meg kevesebb számot.',
    required: 'Adjon meg egy telefonszámot.',
  },
  reasons: {
    'no-number': '„{text}”: nincs benne telefonszám. Törölje.',
    remark: '„{text}”: a megjegyzés nem menthető. Csak a számot hagyja meg.',
    letters: '„{text}”: számjegyek helyett betűk állnak benne. Írja számjegyekkel.',
    link: '„{text}”: ez egy hivatkozás. Csak a számot hagyja meg.',
    'service-number': '„{text}”: rövid hívószám, itt nem menthető.',
    shortened: '„{text}”: rövidítésnek tűnik. Írjon ki minden számot.',
    'run-together': '„{text}”: több számnak tűnik. Válassza el őket vesszővel.',
    'split-up': '„{text}”: egyetlen, részekre tagolt számnak tűnik. Írja egybe.',
    'unclear-extension': '„{text}”: lehet, hogy melléket tartalmaz. Válassza ki, hogyan mentsük.',
    'stray-prefix':
      '„{text}”: az elején valami fölöslegesnek tűnik. Ellenőrizze az első számjegyeket.',
    'which-city': '„{text}”: két körzetszám is illik hozzá. Adja meg a helyeset.',
    'stray-character': '„{text}”: fölösleges karaktert tartalmaz. Törölje.',
    renumbered: '„{text}”: régi számozás szerinti. Adja meg a mai számot.',
    'unknown-code': '„{text}”: ismeretlen körzetszám. Ellenőrizze.',
    foreign: '„{text}”: külföldi számnak tűnik. Adja meg az országhívót is.',
    'not-mobile': '„{text}”: nem mobilszám. Adjon meg egy mobilszámot.',
    'not-fixed-line': '„{text}”: nem vezetékes szám. Adjon meg egy vezetékes számot.',
  },
  forOneNumber: {
    'too-long': '„{text}”: túl sok a számjegy. Ellenőrizze a számot.',
    ambiguous: '„{text}”: többféleképpen olvasható. Írja be a teljes számot, körzetszámmal együtt.',
    'input-too-long': 'A szöveg túl hosszú. Egyetlen telefonszámot adjon meg.',
    several: '„{text}”: egynél több számnak tűnik. Csak egyet adjon meg.',
  },
  fromAbroad: 'Külföldi a szám? Kezdje + jellel és az országhívóval.',
  fromAbroadBesideList:
    'Külföldi a szám? Válassza ki az országot a listából, vagy kezdje + jellel és az országhívóval.',
  country: 'Ország',
  search: 'Keresés',
  noMatch: 'Nincs ilyen ország',
  close: 'Bezárás',
  use: 'Legyen {text}',
  reachOffer: 'Ehhez a gombhoz a mező végén a lefelé nyíllal juthat el. Az Escape visszavisz.',
  remove: 'Törlés',
  notOnlyNumbers: 'Itt csak telefonszámok menthetők. Törölje a többi szöveget.',
  keepOnly: { one: 'Csak ez a szám maradjon', other: 'Csak ez a {count} szám maradjon' },
  example: 'Példa: {example}',
  unchecked: 'A számokat most nem sikerült ellenőrizni. Úgy küldjük el őket, ahogy beírta.',
  waiting: 'A szám ellenőrzése küldés előtt…',
  preview: 'Értelmezés:',
  more: 'és még {count}',
  extension: 'mellék',
});
