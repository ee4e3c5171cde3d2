import { registerFullLocale } from './index.js';

export default registerFullLocale('et', {
  problems: {
    'invalid-characters':
      '„{text}“ sisaldab peale telefoninumbri ka muud. Eemaldage sõnad ja sümbolid.',
    'too-short': 'Number „{text}“ on liiga lühike. Kirjutage terve number.',
    'too-long':
      'Number „{text}“ on liiga pikk. Kontrollige seda ja eraldage telefoninumbrid komadega.',
    'missing-area-code': 'Numbril „{text}“ puudub suunakood. Kirjutage terve number.',
    ambiguous:
      'Sisestust „{text}“ saab lugeda mitut moodi. Kirjutage iga number tervikuna koos suunakoodiga.',
    'no-such-number': 'Numbrit „{text}“ ei ole olemas. Kontrollige suunakoodi ja numbrit.',
    'unsupported-country':
      '„{text}“ on riigist, mille numbrid ei ole siin lubatud. Kontrollige riigikoodi.',
    extension: '„{text}“ sisaldab sisenumbrit, mis ei ole siin lubatud. Eemaldage sisenumber.',
    spreadsheet: 'Osa numbrist „{text}“ on arvutustabelis kaduma läinud. Kirjutage terve number.',
    'wrong-type': '„{text}“ on seda liiki number, mis ei ole siin lubatud. Sisestage muu number.',
    'too-many': {
      one: 'Sisestage ainult {count} number. Eemaldage „{text}“.',
      other: 'Sisestage kuni {count} numbrit. Eemaldage „{text}“.',
    },
    'too-few': {
      one: 'Sisestage vähemalt {count} number.',
      other: 'Sisestage vähemalt {count} numbrit.',
    },
    'input-too-long': 'Tekst on liiga pikk. Sisestage vähem telefoninumbreid.',
    required: 'Sisestage telefoninumber.',
  },
  reasons: {
    'no-number': '„{text}“ ei sisalda telefoninumbrit. Eemaldage see.',
    remark: '„{text}“ sisaldab märkust, mida ei saa salvestada. Jätke alles ainult number.',
    letters: '„{text}“ sisaldab numbrite asemel tähti. Kirjutage see numbritega.',
    link: '„{text}“ on link. Jätke alles ainult selles olev number.',
    'service-number': '„{text}“ on teenuse lühinumber, mida ei saa siin salvestada.',
    shortened: '„{text}“ näib olevat lühendatud. Kirjutage iga number täielikult välja.',
    'run-together': '„{text}“ näib sisaldavat mitut telefoninumbrit. Eraldage need komadega.',
    'split-up': '„{text}“ näib olevat üks number mitmes osas. Kirjutage osad kokku.',
    'unclear-extension': '„{text}“ võib sisaldada sisenumbrit. Valige, kuidas see salvestada.',
    'stray-prefix':
      'Numbri „{text}“ alguses näib olevat midagi üleliigset. Kontrollige numbri algust.',
    'which-city': 'Numbrile „{text}“ sobib kaks suunakoodi. Lisage õige.',
    'stray-character': '„{text}“ sisaldab üleliigset märki. Eemaldage see märk.',
    renumbered: '„{text}“ on kujul, mis on nüüdseks muutunud. Kasutage praegust numbrit.',
    'unknown-code': 'Numbri „{text}“ suunakood on tundmatu. Kontrollige koodi.',
    foreign: '„{text}“ näib olevat teise riigi number. Lisage riigikood.',
    'not-mobile': '„{text}“ ei ole mobiilinumber. Sisestage mobiilinumber.',
    'not-fixed-line': '„{text}“ ei ole lauatelefoni number. Sisestage lauatelefoni number.',
  },
  forOneNumber: {
    'too-long': 'Number „{text}“ on liiga pikk. Kontrollige numbrit.',
    ambiguous:
      'Sisestust „{text}“ saab lugeda mitut moodi. Kirjutage terve number koos suunakoodiga.',
    'input-too-long': 'Tekst on liiga pikk. Sisestage üks telefoninumber.',
    several: '„{text}“ näib sisaldavat rohkem kui üht telefoninumbrit. Sisestage ainult üks.',
  },
  fromAbroad: 'Kas number on teisest riigist? Lisage algusesse + ja riigikood.',
  fromAbroadBesideList:
    'Kas number on teisest riigist? Valige riik loendist või lisage algusesse + ja riigikood.',
  country: 'Riik',
  search: 'Otsi',
  noMatch: 'Riiki ei leitud',
  close: 'Sulge',
  use: 'Kasuta numbrit {text}',
  reachOffer: 'Selle nupuni jõudmiseks vajutage välja lõpus allanoolt. Escape viib tagasi.',
  remove: 'Eemalda',
  notOnlyNumbers: 'Siin saab salvestada ainult telefoninumbreid. Eemaldage muu tekst.',
  keepOnly: {
    one: 'Jäta alles ainult see number',
    other: 'Jäta alles ainult need {count} numbrit',
  },
  example: 'Näide: {example}',
  unchecked: 'Numbreid ei õnnestunud praegu kontrollida. Need saadetakse sisestatud kujul.',
  waiting: 'Numbrit kontrollitakse enne saatmist…',
  preview: 'Tuvastatud:',
  more: 'ja veel {count}',
  extension: 'sisenumber',
  isExtensionSuffix: true,
});
