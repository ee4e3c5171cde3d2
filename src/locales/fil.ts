import { registerFullLocale } from './index.js';

export default registerFullLocale(
  'fil',
  {
    problems: {
      'invalid-characters':
        'Hindi lang numero ng telepono ang nasa “{text}”. Alisin ang mga salita at simbolo.',
      'too-short': 'Kulang ang mga digit ng “{text}”. Isulat ang buong numero.',
      'too-long':
        'Sobra ang mga digit ng “{text}”. Suriin ito, at lagyan ng kuwit ang pagitan ng mga numero.',
      'missing-area-code': 'Walang area code ang “{text}”. Isulat ang buong numero.',
      ambiguous:
        'Higit sa isa ang posibleng basa sa “{text}”. Isulat nang buo ang bawat numero, kasama ang code nito.',
      'no-such-number': 'Walang numerong “{text}”. Suriin ang code at ang mga digit.',
      'unsupported-country':
        'Mula ang “{text}” sa bansang hindi tinatanggap dito. Suriin ang country code.',
      extension: 'May extension ang “{text}”, na hindi tinatanggap dito. Alisin ang extension.',
      spreadsheet: 'Nawalan ng mga digit ang “{text}” sa spreadsheet. Isulat ang buong numero.',
      'wrong-type':
        'Ang “{text}” ay uri ng numerong hindi tinatanggap dito. Maglagay ng ibang numero.',
      'too-many': {
        one: 'Maglagay ng hanggang {count} numero lang. Alisin ang “{text}”.',
        other: 'Maglagay ng hanggang {count} na numero lang. Alisin ang “{text}”.',
      },
      'too-few': {
        one: 'Maglagay ng hindi bababa sa {count} numero.',
        other: 'Maglagay ng hindi bababa sa {count} na numero.',
      },
      'input-too-long': 'Masyadong mahaba ang teksto. Bawasan ang mga numero.',
      required: 'Maglagay ng numero ng telepono.',
    },
    reasons: {
      'no-number': 'Walang numero ng telepono sa “{text}”. Alisin ito.',
      remark: 'May kasamang tala ang “{text}”, na hindi mase-save. Numero lang ang itira.',
      letters: 'May mga titik ang “{text}” sa halip na mga digit. Isulat ito gamit ang mga digit.',
      link: 'Link ang “{text}”. Numero lang nito ang itira.',
      'service-number': 'Ang “{text}” ay maikling numero ng serbisyo, na hindi mase-save dito.',
      shortened: 'Mukhang pinaikli ang “{text}”. Isulat nang buo ang bawat numero.',
      'run-together':
        'Mukhang magkakaibang numero ang nasa “{text}”. Paghiwalayin ang mga ito gamit ang kuwit.',
      'split-up': 'Mukhang iisang numerong nahati ang “{text}”. Pagdugtungin ang mga bahagi.',
      'unclear-extension': 'Maaaring may extension ang “{text}”. Piliin kung paano ito ise-save.',
      'stray-prefix': 'Mukhang may sobra sa simula ng “{text}”. Suriin ang mga unang digit nito.',
      'which-city': 'Dalawa ang posibleng area code ng “{text}”. Idagdag ang tama.',
      'stray-character': 'May naligaw na karakter sa “{text}”. Alisin ang karakter na iyon.',
      renumbered: 'Nasa lumang anyo ang “{text}”. Gamitin ang kasalukuyang numero.',
      'unknown-code': 'Hindi kilala ang code ng “{text}”. Suriin ang code.',
      foreign: 'Mukhang numero mula sa ibang bansa ang “{text}”. Idagdag ang country code nito.',
      'not-mobile': 'Hindi numero ng mobile ang “{text}”. Maglagay ng numero ng mobile.',
      'not-fixed-line': 'Hindi numero ng landline ang “{text}”. Maglagay ng numero ng landline.',
    },
    forOneNumber: {
      'too-long': 'Sobra ang mga digit ng “{text}”. Suriin ang numero.',
      ambiguous:
        'Higit sa isa ang posibleng basa sa “{text}”. Isulat ang buong numero, kasama ang code nito.',
      'input-too-long': 'Masyadong mahaba ang teksto. Maglagay ng isang numero ng telepono.',
      several: 'Mukhang higit sa isang numero ang “{text}”. Isa lang ang ilagay.',
    },
    fromAbroad: 'Mula sa ibang bansa? Magsimula sa + at sa country code nito.',
    fromAbroadBesideList:
      'Mula sa ibang bansa? Piliin ito sa listahan, o magsimula sa + at sa country code nito.',
    country: 'Bansa',
    search: 'Maghanap',
    noMatch: 'Walang nahanap na bansa',
    close: 'Isara',
    use: 'Gamitin ang {text}',
    reachOffer:
      'Para mapuntahan ang button na ito, pindutin ang Down Arrow sa dulo ng kahon. Escape para bumalik.',
    remove: 'Alisin',
    notOnlyNumbers: 'Mga numero ng telepono lang ang mase-save dito. Alisin ang ibang teksto.',
    keepOnly: {
      one: 'Itira lang ang {count} numerong ito',
      other: 'Itira lang ang {count} na numerong ito',
    },
    example: 'Halimbawa: {example}',
    unchecked: 'Hindi masuri ang mga numero sa ngayon. Ipapadala ang mga ito ayon sa pagkakasulat.',
    waiting: 'Sinusuri ang numero bago ipadala…',
    preview: 'Binasa bilang:',
    more: 'at {count} pa',
    extension: 'loc.',
    isExtensionSuffix: true,
  },
  ['tl'],
);
