import { registerFullLocale } from './index.js';

export default registerFullLocale('ca', {
  problems: {
    'invalid-characters':
      '«{text}» no és només un número de telèfon. Traieu-ne les paraules i els símbols.',
    'too-short': 'A «{text}» hi falten xifres. Escriviu el número sencer.',
    'too-long': '«{text}» té massa xifres. Reviseu-lo i separeu els números amb comes.',
    'missing-area-code': 'A «{text}» hi falta el prefix. Escriviu el número sencer.',
    ambiguous:
      '«{text}» es pot llegir de més d’una manera. Escriviu cada número sencer, amb el prefix.',
    'no-such-number': 'El número «{text}» no existeix. Reviseu-ne el prefix i les xifres.',
    'unsupported-country': '«{text}» és d’un país que no s’admet aquí. Reviseu el prefix del país.',
    extension: '«{text}» té una extensió, i aquí no se n’admeten. Traieu-ne l’extensió.',
    spreadsheet: '«{text}» ha perdut xifres en un full de càlcul. Escriviu el número sencer.',
    'wrong-type': '«{text}» és un tipus de número que no s’admet aquí. Introduïu-ne un altre.',
    'too-many': {
      one: 'Introduïu només {count} número. Suprimiu «{text}».',
      many: 'Introduïu com a màxim {count} de números. Suprimiu «{text}».',
      other: 'Introduïu com a màxim {count} números. Suprimiu «{text}».',
    },
    'too-few': {
      one: 'Introduïu com a mínim {count} número.',
      many: 'Introduïu com a mínim {count} de números.',
      other: 'Introduïu com a mínim {count} números.',
    },
    'input-too-long': 'El text és massa llarg. Introduïu menys números.',
    required: 'Introduïu un número de telèfon.',
  },
  reasons: {
    'no-number': '«{text}» no conté cap número de telèfon. Suprimiu-ho.',
    remark: '«{text}» conté un comentari, que no es pot desar. Deixeu-hi només el número.',
    letters: '«{text}» té lletres en lloc de xifres. Escriviu-lo amb xifres.',
    link: '«{text}» és un enllaç. Deixeu-ne només el número.',
    'service-number': '«{text}» és un número curt de servei, que no es pot desar aquí.',
    shortened: '«{text}» sembla abreujat. Escriviu cada número sencer.',
    'run-together': 'Sembla que «{text}» conté diversos números. Separeu-los amb comes.',
    'split-up': '«{text}» sembla un sol número dividit en parts. Ajunteu-les.',
    'unclear-extension': 'Pot ser que «{text}» tingui una extensió. Trieu com voleu desar-lo.',
    'stray-prefix':
      'Sembla que a «{text}» hi sobra alguna cosa al principi. Reviseu-ne les primeres xifres.',
    'which-city': '«{text}» pot correspondre a dos prefixos. Afegiu-hi el correcte.',
    'stray-character': 'A «{text}» hi sobra un caràcter. Traieu-lo.',
    renumbered: '«{text}» té un format que ja ha canviat. Feu servir el número actual.',
    'unknown-code': '«{text}» té un prefix desconegut. Reviseu el prefix.',
    foreign: '«{text}» sembla un número d’un altre país. Afegiu-hi el prefix del país.',
    'not-mobile': '«{text}» no és un número de mòbil. Introduïu un número de mòbil.',
    'not-fixed-line':
      '«{text}» no és un número de telèfon fix. Introduïu un número de telèfon fix.',
  },
  forOneNumber: {
    'too-long': '«{text}» té massa xifres. Reviseu el número.',
    ambiguous:
      '«{text}» es pot llegir de més d’una manera. Escriviu el número sencer, amb el prefix.',
    'input-too-long': 'El text és massa llarg. Introduïu un sol número de telèfon.',
    several: 'Sembla que «{text}» conté més d’un número. Introduïu-ne només un.',
  },
  fromAbroad: 'És d’un altre país? Comenceu amb + i el prefix del país.',
  fromAbroadBesideList:
    'És d’un altre país? Trieu-lo a la llista o comenceu amb + i el prefix del país.',
  country: 'País',
  search: 'Cerca',
  noMatch: 'No s’ha trobat cap país',
  close: 'Tanca',
  use: 'Utilitza {text}',
  reachOffer:
    'Per arribar a aquest botó, premeu la fletxa avall al final del camp. Amb Esc hi torneu.',
  remove: 'Suprimeix',
  notOnlyNumbers: 'Aquí només es poden desar números de telèfon. Suprimiu la resta del text.',
  keepOnly: {
    one: 'Conserva només aquest número',
    many: 'Conserva només aquests {count} de números',
    other: 'Conserva només aquests {count} números',
  },
  example: 'Exemple: {example}',
  unchecked: 'Ara no s’han pogut comprovar els números. S’enviaran tal com s’han escrit.',
  waiting: 'S’està comprovant el número abans d’enviar-lo…',
  preview: 'Interpretat com a:',
  more: 'i {count} més',
  extension: 'ext.',
});
