import { registerFullLocale } from './index.js';

export default registerFullLocale('nl', {
  problems: {
    'invalid-characters':
      '‘{text}’ bevat niet alleen een telefoonnummer. Verwijder de woorden en tekens.',
    'too-short': '‘{text}’ heeft te weinig cijfers. Vul het hele nummer in.',
    'too-long': '‘{text}’ heeft te veel cijfers. Controleer het en zet komma’s tussen nummers.',
    'missing-area-code': '‘{text}’ heeft geen netnummer. Vul het hele nummer in.',
    ambiguous:
      '‘{text}’ is op meerdere manieren te lezen. Schrijf elk nummer voluit, met netnummer.',
    'no-such-number': 'Het nummer ‘{text}’ bestaat niet. Controleer het netnummer en de cijfers.',
    'unsupported-country':
      '‘{text}’ komt uit een land dat hier niet is toegestaan. Controleer de landcode.',
    extension:
      '‘{text}’ heeft een toestelnummer, dat hier niet is toegestaan. Verwijder het toestelnummer.',
    spreadsheet: '‘{text}’ is in een spreadsheet cijfers kwijtgeraakt. Vul het hele nummer in.',
    'wrong-type': 'Nummers zoals ‘{text}’ zijn hier niet toegestaan. Vul een ander nummer in.',
    'too-many': {
      one: 'Vul maar {count} nummer in. Verwijder ‘{text}’.',
      other: 'Vul maximaal {count} nummers in. Verwijder ‘{text}’.',
    },
    'too-few': {
      one: 'Vul minstens {count} nummer in.',
      other: 'Vul minstens {count} nummers in.',
    },
    'input-too-long': 'De tekst is te lang. Vul minder nummers in.',
    required: 'Vul een telefoonnummer in.',
  },
  reasons: {
    'no-number': '‘{text}’ bevat geen telefoonnummer. Verwijder het.',
    remark:
      '‘{text}’ bevat een opmerking die niet kan worden opgeslagen. Laat alleen het nummer staan.',
    letters: 'In ‘{text}’ staan letters in plaats van cijfers. Schrijf het in cijfers.',
    link: '‘{text}’ is een link. Laat alleen het nummer staan.',
    'service-number': '‘{text}’ is een kort servicenummer en kan hier niet worden opgeslagen.',
    shortened: '‘{text}’ lijkt afgekort. Schrijf elk nummer voluit.',
    'run-together': '‘{text}’ lijkt meerdere nummers te bevatten. Zet er komma’s tussen.',
    'split-up': '‘{text}’ lijkt één nummer in meerdere delen. Voeg ze samen.',
    'unclear-extension':
      '‘{text}’ bevat misschien een toestelnummer. Kies hoe het wordt opgeslagen.',
    'stray-prefix':
      'Aan het begin van ‘{text}’ lijkt iets te veel te staan. Controleer de eerste cijfers.',
    'which-city': '‘{text}’ past bij twee netnummers. Voeg het juiste toe.',
    'stray-character': '‘{text}’ bevat een overbodig teken. Verwijder het.',
    renumbered: '‘{text}’ volgt een oude nummering. Gebruik het huidige nummer.',
    'unknown-code': 'Het netnummer van ‘{text}’ is onbekend. Controleer het.',
    foreign: '‘{text}’ lijkt een nummer uit een ander land. Voeg de landcode toe.',
    'not-mobile': '‘{text}’ is geen mobiel nummer. Vul een mobiel nummer in.',
    'not-fixed-line': '‘{text}’ is geen vast nummer. Vul een vast nummer in.',
  },
  forOneNumber: {
    'too-long': '‘{text}’ heeft te veel cijfers. Controleer het nummer.',
    ambiguous: '‘{text}’ is op meerdere manieren te lezen. Vul het hele nummer in, met netnummer.',
    'input-too-long': 'De tekst is te lang. Vul één telefoonnummer in.',
    several: '‘{text}’ lijkt meer dan één nummer te bevatten. Vul er maar één in.',
  },
  fromAbroad: 'Uit een ander land? Begin met + en de landcode.',
  fromAbroadBesideList: 'Uit een ander land? Kies het in de lijst, of begin met + en de landcode.',
  country: 'Land',
  search: 'Zoeken',
  noMatch: 'Geen land gevonden',
  close: 'Sluiten',
  use: 'Gebruik {text}',
  reachOffer:
    'Druk aan het einde van het veld op pijl omlaag om deze knop te bereiken. Escape gaat terug.',
  remove: 'Verwijderen',
  notOnlyNumbers:
    'Hier kunnen alleen telefoonnummers worden opgeslagen. Verwijder de overige tekst.',
  keepOnly: { one: 'Alleen dit nummer behouden', other: 'Alleen deze {count} nummers behouden' },
  example: 'Voorbeeld: {example}',
  unchecked:
    'De nummers konden nu niet worden gecontroleerd. Ze worden verzonden zoals ze er staan.',
  waiting: 'Het nummer wordt vóór het verzenden gecontroleerd…',
  preview: 'Gelezen als:',
  more: 'en nog {count}',
  extension: 'toestel',
});
