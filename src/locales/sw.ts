import { registerFullLocale } from './index.js';

export default registerFullLocale('sw', {
  problems: {
    'invalid-characters': '“{text}” si nambari ya simu pekee. Ondoa maneno na alama.',
    'too-short': '“{text}” ina tarakimu chache mno. Andika nambari kamili.',
    'too-long': '“{text}” ina tarakimu nyingi mno. Ikague, na uweke koma kati ya nambari.',
    'missing-area-code': '“{text}” haina msimbo wa eneo. Andika nambari kamili.',
    ambiguous:
      '“{text}” inaweza kusomwa kwa njia zaidi ya moja. Andika kila nambari kikamilifu, pamoja na msimbo wake.',
    'no-such-number': 'Nambari “{text}” haipo. Kagua msimbo na tarakimu.',
    'unsupported-country': '“{text}” ni ya nchi isiyokubaliwa hapa. Kagua msimbo wa nchi.',
    extension:
      '“{text}” ina nambari ya ndani (ext.), ambayo haikubaliwi hapa. Ondoa nambari ya ndani.',
    spreadsheet: '“{text}” imepoteza tarakimu katika lahajedwali. Andika nambari kamili.',
    'wrong-type': '“{text}” ni aina ya nambari isiyokubaliwa hapa. Weka nambari nyingine.',
    'too-many': {
      one: 'Weka nambari {count} pekee. Ondoa “{text}”.',
      other: 'Weka nambari zisizozidi {count}. Ondoa “{text}”.',
    },
    'too-few': {
      one: 'Weka angalau nambari {count}.',
      other: 'Weka angalau nambari {count}.',
    },
    'input-too-long': 'Maandishi ni marefu mno. Punguza idadi ya nambari.',
    required: 'Weka nambari ya simu.',
  },
  reasons: {
    'no-number': '“{text}” haina nambari ya simu. Iondoe.',
    remark: '“{text}” ina maelezo ambayo hayawezi kuhifadhiwa. Bakiza nambari pekee.',
    letters: '“{text}” ina herufi badala ya tarakimu. Iandike kwa tarakimu.',
    link: '“{text}” ni kiungo. Bakiza nambari yake pekee.',
    'service-number': '“{text}” ni nambari fupi ya huduma, ambayo haiwezi kuhifadhiwa hapa.',
    shortened: '“{text}” inaonekana imefupishwa. Andika kila nambari kikamilifu.',
    'run-together': '“{text}” inaonekana kuwa nambari kadhaa. Weka koma kati yake.',
    'split-up':
      '“{text}” inaonekana kuwa nambari moja katika sehemu kadhaa. Unganisha sehemu hizo.',
    'unclear-extension': 'Huenda “{text}” ina nambari ya ndani (ext.). Chagua jinsi ya kuihifadhi.',
    'stray-prefix': '“{text}” inaonekana kuanza na kitu cha ziada. Kagua tarakimu zake za kwanza.',
    'which-city': '“{text}” inalingana na misimbo miwili ya eneo. Ongeza ulio sahihi.',
    'stray-character': '“{text}” ina alama isiyohitajika. Ondoa alama hiyo.',
    renumbered: '“{text}” iko katika muundo wa zamani ambao umebadilika. Tumia nambari ya sasa.',
    'unknown-code': '“{text}” ina msimbo usiojulikana. Kagua msimbo huo.',
    foreign: '“{text}” inaonekana kuwa nambari ya nchi nyingine. Ongeza msimbo wa nchi hiyo.',
    'not-mobile': '“{text}” si nambari ya simu ya mkononi. Weka nambari ya simu ya mkononi.',
    'not-fixed-line': '“{text}” si nambari ya simu ya mezani. Weka nambari ya simu ya mezani.',
  },
  forOneNumber: {
    'too-long': '“{text}” ina tarakimu nyingi mno. Kagua nambari hiyo.',
    ambiguous:
      '“{text}” inaweza kusomwa kwa njia zaidi ya moja. Andika nambari kamili, pamoja na msimbo wake.',
    'input-too-long': 'Maandishi ni marefu mno. Weka nambari moja ya simu.',
    several: '“{text}” inaonekana kuwa zaidi ya nambari moja. Weka moja pekee.',
  },
  fromAbroad: 'Ni ya nchi nyingine? Anza na + na msimbo wa nchi hiyo.',
  fromAbroadBesideList:
    'Ni ya nchi nyingine? Ichague kwenye orodha, au anza kwa + na msimbo wa nchi hiyo.',
  country: 'Nchi',
  search: 'Tafuta',
  noMatch: 'Hakuna nchi iliyopatikana',
  close: 'Funga',
  use: 'Tumia {text}',
  reachOffer:
    'Ili kufikia kitufe hiki, bonyeza kishale cha chini mwishoni mwa kisanduku. Bonyeza Escape kurudi.',
  remove: 'Ondoa',
  notOnlyNumbers:
    'Nambari za simu pekee ndizo zinazoweza kuhifadhiwa hapa. Ondoa maandishi mengine.',
  keepOnly: {
    one: 'Bakiza nambari hii pekee',
    other: 'Bakiza nambari hizi {count} pekee',
  },
  example: 'Mfano: {example}',
  unchecked: 'Nambari hazikuweza kukaguliwa kwa sasa. Zitatumwa jinsi zilivyoandikwa.',
  waiting: 'Inakagua nambari kabla ya kutuma…',
  preview: 'Imesomwa kama:',
  more: 'na nyingine {count}',
  extension: 'ext.',
});
