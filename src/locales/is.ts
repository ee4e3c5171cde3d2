import { registerFullLocale } from './index.js';

export default registerFullLocale('is', {
  problems: {
    'invalid-characters': '„{text}“ inniheldur fleira en símanúmer. Fjarlægðu orð og tákn.',
    'too-short': 'Það eru of fáir tölustafir í „{text}“. Skrifaðu allt númerið.',
    'too-long':
      'Það eru of margir tölustafir í „{text}“. Athugaðu númerið og settu kommur á milli númera.',
    'missing-area-code': 'Svæðisnúmer vantar í „{text}“. Skrifaðu allt númerið.',
    ambiguous:
      'Hægt er að lesa „{text}“ á fleiri en einn veg. Skrifaðu hvert númer í heild, með lands- eða svæðisnúmeri.',
    'no-such-number':
      'Númerið „{text}“ er ekki til. Athugaðu lands- eða svæðisnúmerið og tölustafina.',
    'unsupported-country': '„{text}“ er frá landi sem er ekki leyft hér. Athugaðu landsnúmerið.',
    extension:
      '„{text}“ inniheldur innanhússnúmer, sem er ekki leyft hér. Fjarlægðu innanhússnúmerið.',
    spreadsheet: 'Tölustafir hafa tapast úr „{text}“ í töflureikni. Skrifaðu allt númerið.',
    'wrong-type': '„{text}“ er númer af gerð sem er ekki leyfð hér. Sláðu inn annað númer.',
    'too-many': {
      one: 'Sláðu inn að hámarki {count} númer. Fjarlægðu „{text}“.',
      other: 'Sláðu inn að hámarki {count} númer. Fjarlægðu „{text}“.',
    },
    'too-few': {
      one: 'Sláðu inn að minnsta kosti {count} númer.',
      other: 'Sláðu inn að minnsta kosti {count} númer.',
    },
    'input-too-long': 'Textinn er of langur. Sláðu inn færri númer.',
    required: 'Sláðu inn símanúmer.',
  },
  reasons: {
    'no-number': '„{text}“ inniheldur ekkert símanúmer. Fjarlægðu færsluna.',
    remark: '„{text}“ inniheldur athugasemd sem ekki er hægt að vista. Haltu aðeins númerinu.',
    letters: 'Í „{text}“ eru bókstafir í stað tölustafa. Skrifaðu númerið með tölustöfum.',
    link: '„{text}“ er tengill. Haltu aðeins númerinu úr honum.',
    'service-number': '„{text}“ er stutt þjónustunúmer sem ekki er hægt að vista hér.',
    shortened: '„{text}“ virðist vera stytt. Skrifaðu hvert númer í heild.',
    'run-together': '„{text}“ virðist vera nokkur númer. Settu kommur á milli þeirra.',
    'split-up': '„{text}“ virðist vera eitt númer í nokkrum hlutum. Sameinaðu þá.',
    'unclear-extension': '„{text}“ gæti innihaldið innanhússnúmer. Veldu hvernig á að vista það.',
    'stray-prefix': 'Einhverju virðist ofaukið fremst í „{text}“. Athugaðu fyrstu tölustafina.',
    'which-city': 'Tvö svæðisnúmer koma til greina fyrir „{text}“. Bættu því rétta við.',
    'stray-character': 'Tákni er ofaukið í „{text}“. Fjarlægðu táknið.',
    renumbered: '„{text}“ er á sniði sem hefur verið breytt. Notaðu núgildandi númer.',
    'unknown-code': '„{text}“ er með óþekkt lands- eða svæðisnúmer. Athugaðu það.',
    foreign: '„{text}“ virðist vera númer frá öðru landi. Bættu landsnúmerinu við.',
    'not-mobile': '„{text}“ er ekki farsímanúmer. Sláðu inn farsímanúmer.',
    'not-fixed-line': '„{text}“ er ekki fastlínunúmer. Sláðu inn fastlínunúmer.',
  },
  forOneNumber: {
    'too-long': 'Það eru of margir tölustafir í „{text}“. Athugaðu númerið.',
    ambiguous:
      'Hægt er að lesa „{text}“ á fleiri en einn veg. Skrifaðu allt númerið, með lands- eða svæðisnúmeri.',
    'input-too-long': 'Textinn er of langur. Sláðu inn eitt símanúmer.',
    several: '„{text}“ virðist vera fleiri en eitt númer. Sláðu aðeins inn eitt.',
  },
  fromAbroad: 'Frá öðru landi? Byrjaðu á + og landsnúmerinu.',
  fromAbroadBesideList: 'Frá öðru landi? Veldu það af listanum eða byrjaðu á + og landsnúmerinu.',
  country: 'Land',
  search: 'Leita',
  noMatch: 'Ekkert land fannst',
  close: 'Loka',
  use: 'Nota {text}',
  reachOffer:
    'Ýttu á niðurörina aftast í reitnum til að komast á þennan hnapp. Escape fer til baka.',
  remove: 'Fjarlægja',
  notOnlyNumbers: 'Hér er aðeins hægt að vista símanúmer. Fjarlægðu annan texta.',
  keepOnly: {
    one: 'Halda aðeins þessu {count} númeri',
    other: 'Halda aðeins þessum {count} númerum',
  },
  example: 'Dæmi: {example}',
  unchecked: 'Ekki tókst að athuga númerin í bili. Þau verða send eins og þau voru skrifuð.',
  waiting: 'Verið er að athuga númerið fyrir sendingu…',
  preview: 'Lesið sem:',
  more: 'og {count} í viðbót',
  extension: 'innanhússnr.',
  isExtensionSuffix: true,
});
