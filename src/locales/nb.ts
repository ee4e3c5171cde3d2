import { registerFullLocale } from './index.js';

export default registerFullLocale(
  'nb',
  {
    problems: {
      'invalid-characters': '«{text}» inneholder annet enn et telefonnummer. Fjern ord og tegn.',
      'too-short': '«{text}» har for få sifre. Skriv hele nummeret.',
      'too-long': '«{text}» har for mange sifre. Kontroller det, og sett komma mellom numre.',
      'missing-area-code': '«{text}» mangler retningsnummer. Skriv hele nummeret.',
      ambiguous: '«{text}» kan leses på flere måter. Skriv hvert nummer fullt ut.',
      'no-such-number': 'Nummeret «{text}» finnes ikke. Kontroller koden og sifrene.',
      'unsupported-country': '«{text}» er fra et land som ikke godtas her. Kontroller landskoden.',
      extension: '«{text}» har et internnummer, som ikke godtas her. Fjern internnummeret.',
      spreadsheet: '«{text}» har mistet sifre i et regneark. Skriv hele nummeret.',
      'wrong-type': 'Numre som «{text}» godtas ikke her. Oppgi et annet nummer.',
      'too-many': {
        one: 'Oppgi bare {count} nummer. Fjern «{text}».',
        other: 'Oppgi høyst {count} numre. Fjern «{text}».',
      },
      'too-few': {
        one: 'Oppgi minst {count} nummer.',
        other: 'Oppgi minst {count} numre.',
      },
      'input-too-long': 'Teksten er for lang. Oppgi færre numre.',
      required: 'Oppgi et telefonnummer.',
    },
    reasons: {
      'no-number': '«{text}» inneholder ikke noe telefonnummer. Fjern det.',
      remark: '«{text}» har en merknad som ikke kan lagres. Behold bare nummeret.',
      letters: '«{text}» har bokstaver i stedet for sifre. Skriv det med sifre.',
      link: '«{text}» er en lenke. Behold bare nummeret.',
      'service-number': '«{text}» er et kortnummer og kan ikke lagres her.',
      shortened: '«{text}» ser forkortet ut. Skriv hvert nummer fullt ut.',
      'run-together': '«{text}» ser ut som flere numre. Sett komma mellom dem.',
      'split-up': '«{text}» ser ut som ett nummer som er delt opp. Skriv det samlet.',
      'unclear-extension': '«{text}» har kanskje et internnummer. Velg hvordan det skal lagres.',
      'stray-prefix':
        '«{text}» ser ut til å begynne med noe overflødig. Kontroller de første sifrene.',
      'which-city': '«{text}» passer til to retningsnumre. Legg til det riktige.',
      'stray-character': '«{text}» har et overflødig tegn. Fjern det.',
      renumbered: '«{text}» følger en tidligere nummerplan. Bruk dagens nummer.',
      'unknown-code': 'Koden i «{text}» er ukjent. Kontroller den.',
    },
    use: 'Bruk {text}',
    remove: 'Fjern',
    keepOnly: { one: 'Behold bare dette nummeret', other: 'Behold bare disse {count} numrene' },
    example: 'Eksempel: {example}',
    preview: 'Lest som:',
    more: 'og {count} til',
    extension: 'internnr.',
  },
  ['no'],
);
