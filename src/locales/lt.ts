import { registerFullLocale } from './index.js';

export default registerFullLocale('lt', {
  problems: {
    'invalid-characters':
      'Įraše „{text}“ yra ne tik telefono numeris. Pašalinkite žodžius ir simbolius.',
    'too-short': 'Numeryje „{text}“ per mažai skaitmenų. Įrašykite visą numerį.',
    'too-long':
      'Numeryje „{text}“ per daug skaitmenų. Patikrinkite jį, o numerius atskirkite kableliais.',
    'missing-area-code': 'Numeryje „{text}“ trūksta vietovės kodo. Įrašykite visą numerį.',
    ambiguous:
      'Įrašą „{text}“ galima suprasti keliais būdais. Kiekvieną numerį įrašykite visą, su kodu.',
    'no-such-number': 'Numerio „{text}“ nėra. Patikrinkite kodą ir skaitmenis.',
    'unsupported-country':
      'Numeris „{text}“ yra iš šalies, kurios numeriai čia nepriimami. Patikrinkite šalies kodą.',
    extension:
      'Įraše „{text}“ yra vidinis numeris, kuris čia nepriimamas. Pašalinkite vidinį numerį.',
    spreadsheet: 'Numeris „{text}“ skaičiuoklėje prarado dalį skaitmenų. Įrašykite visą numerį.',
    'wrong-type': 'Tokio tipo numeriai kaip „{text}“ čia nepriimami. Įveskite kitą numerį.',
    'too-many': {
      one: 'Įveskite daugiausia {count} numerį. Pašalinkite „{text}“.',
      few: 'Įveskite daugiausia {count} numerius. Pašalinkite „{text}“.',
      other: 'Įveskite daugiausia {count} numerių. Pašalinkite „{text}“.',
    },
    'too-few': {
      one: 'Įveskite bent {count} numerį.',
      few: 'Įveskite bent {count} numerius.',
      other: 'Įveskite bent {count} numerių.',
    },
    'input-too-long': 'Tekstas per ilgas. Įveskite mažiau numerių.',
    required: 'Įveskite telefono numerį.',
  },
  reasons: {
    'no-number': 'Įraše „{text}“ nėra telefono numerio. Pašalinkite šį įrašą.',
    remark: 'Įraše „{text}“ yra pastaba, kurios negalima išsaugoti. Palikite tik numerį.',
    letters: 'Numeryje „{text}“ vietoj skaitmenų yra raidžių. Įrašykite jį skaitmenimis.',
    link: '„{text}“ yra nuoroda. Palikite tik joje esantį numerį.',
    'service-number': '„{text}“ yra trumpasis paslaugų numeris, kurio čia negalima išsaugoti.',
    shortened: 'Įrašas „{text}“ atrodo sutrumpintas. Kiekvieną numerį įrašykite visą.',
    'run-together': 'Panašu, kad „{text}“ yra keli numeriai. Atskirkite juos kableliais.',
    'split-up': 'Panašu, kad „{text}“ yra vienas numeris, išskaidytas į dalis. Sujunkite jas.',
    'unclear-extension':
      'Įraše „{text}“ gali būti vidinis numeris. Pasirinkite, kaip jį išsaugoti.',
    'stray-prefix':
      'Panašu, kad numerio „{text}“ pradžioje yra kažkas nereikalingo. Patikrinkite pirmuosius skaitmenis.',
    'which-city': 'Numeriui „{text}“ tinka du vietovės kodai. Pridėkite reikiamą.',
    'stray-character': 'Numeryje „{text}“ yra nereikalingas simbolis. Pašalinkite tą simbolį.',
    renumbered: 'Numeris „{text}“ įrašytas senuoju formatu. Naudokite dabartinį numerį.',
    'unknown-code': 'Numerio „{text}“ kodas nežinomas. Patikrinkite kodą.',
    foreign: 'Panašu, kad „{text}“ yra kitos šalies numeris. Pridėkite šalies kodą.',
    'not-mobile': '„{text}“ nėra mobiliojo telefono numeris. Įveskite mobiliojo telefono numerį.',
    'not-fixed-line': '„{text}“ nėra fiksuotojo ryšio numeris. Įveskite fiksuotojo ryšio numerį.',
  },
  forOneNumber: {
    'too-long': 'Numeryje „{text}“ per daug skaitmenų. Patikrinkite numerį.',
    ambiguous: 'Įrašą „{text}“ galima suprasti keliais būdais. Įrašykite visą numerį su kodu.',
    'input-too-long': 'Tekstas per ilgas. Įveskite vieną telefono numerį.',
    several: 'Panašu, kad „{text}“ yra daugiau nei vienas numeris. Įveskite tik vieną.',
  },
  fromAbroad: 'Kitos šalies numeris? Pradėkite ženklu + ir šalies kodu.',
  fromAbroadBesideList:
    'Kitos šalies numeris? Pasirinkite šalį sąraše arba pradėkite ženklu + ir šalies kodu.',
  country: 'Šalis',
  search: 'Ieškoti',
  noMatch: 'Šalis nerasta',
  close: 'Uždaryti',
  use: 'Naudoti {text}',
  reachOffer:
    'Norėdami pasiekti šį mygtuką, lauko pabaigoje paspauskite rodyklę žemyn. Escape grąžina atgal.',
  remove: 'Pašalinti',
  notOnlyNumbers: 'Čia galima išsaugoti tik telefono numerius. Pašalinkite kitą tekstą.',
  keepOnly: {
    one: 'Palikti tik šį {count} numerį',
    few: 'Palikti tik šiuos {count} numerius',
    other: 'Palikti tik šiuos {count} numerių',
  },
  example: 'Pavyzdys: {example}',
  unchecked: 'Šiuo metu numerių patikrinti nepavyko. Jie bus išsiųsti taip, kaip įrašyti.',
  waiting: 'Prieš siunčiant tikrinamas numeris…',
  preview: 'Atpažinta kaip:',
  more: 'ir dar {count}',
  extension: 'vidinis',
  isExtensionSuffix: true,
});
