import { registerFullLocale } from './index.js';

export default registerFullLocale('ga', {
  problems: {
    'invalid-characters':
      'Tá níos mó ná uimhir theileafóin in “{text}”. Bain na focail agus na siombailí.',
    'too-short': 'Níl go leor digití in “{text}”. Scríobh an uimhir iomlán.',
    'too-long': 'Tá an iomarca digití in “{text}”. Seiceáil í, agus cuir camóga idir uimhreacha.',
    'missing-area-code': 'Níl aon chód ceantair in “{text}”. Scríobh an uimhir iomlán.',
    ambiguous:
      'Is féidir “{text}” a léamh ar níos mó ná bealach amháin. Scríobh gach uimhir ina hiomláine, lena cód.',
    'no-such-number': 'Níl an uimhir “{text}” ann. Seiceáil an cód agus na digití.',
    'unsupported-country':
      'Baineann “{text}” le tír nach nglactar léi anseo. Seiceáil cód na tíre.',
    extension: 'Tá folíne in “{text}”, rud nach nglactar leis anseo. Bain an fholíne.',
    spreadsheet: 'Cailleadh digití as “{text}” i scarbhileog. Scríobh an uimhir iomlán.',
    'wrong-type':
      'Is cineál uimhreach é “{text}” nach nglactar leis anseo. Cuir isteach uimhir eile.',
    'too-many': {
      one: 'Ná cuir isteach ach {count} uimhir amháin. Bain “{text}”.',
      two: 'Cuir isteach {count} uimhir ar a mhéad. Bain “{text}”.',
      few: 'Cuir isteach {count} uimhir ar a mhéad. Bain “{text}”.',
      many: 'Cuir isteach {count} n-uimhir ar a mhéad. Bain “{text}”.',
      other: 'Cuir isteach {count} uimhir ar a mhéad. Bain “{text}”.',
    },
    'too-few': {
      one: 'Cuir isteach {count} uimhir ar a laghad.',
      two: 'Cuir isteach {count} uimhir ar a laghad.',
      few: 'Cuir isteach {count} uimhir ar a laghad.',
      many: 'Cuir isteach {count} n-uimhir ar a laghad.',
      other: 'Cuir isteach {count} uimhir ar a laghad.',
    },
    'input-too-long': 'Tá an téacs rófhada. Cuir isteach níos lú uimhreacha.',
    required: 'Cuir isteach uimhir theileafóin.',
  },
  reasons: {
    'no-number': 'Níl aon uimhir theileafóin in “{text}”. Bain é.',
    remark: 'Tá nóta in “{text}” nach féidir a shábháil. Ná coinnigh ach an uimhir.',
    letters: 'Tá litreacha in áit digití in “{text}”. Scríobh i ndigití í.',
    link: 'Is nasc é “{text}”. Ná coinnigh ach an uimhir atá ann.',
    'service-number': 'Is gearruimhir seirbhíse í “{text}”, nach féidir a shábháil anseo.',
    shortened: 'Is cosúil go bhfuil “{text}” giorraithe. Scríobh gach uimhir ina hiomláine.',
    'run-together': 'Is cosúil go bhfuil roinnt uimhreacha in “{text}”. Cuir camóga eatarthu.',
    'split-up':
      'Is cosúil gur uimhir amháin í “{text}” atá roinnte ina codanna. Cuir le chéile iad.',
    'unclear-extension':
      'D’fhéadfadh folíne a bheith in “{text}”. Roghnaigh conas an uimhir a shábháil.',
    'stray-prefix':
      'Is cosúil go bhfuil rud éigin breise ag tús “{text}”. Seiceáil na chéad digití.',
    'which-city':
      'D’fhéadfadh ceachtar de dhá chód ceantair a bheith ag “{text}”. Cuir an ceann ceart leis an uimhir.',
    'stray-character': 'Tá carachtar sa bhreis in “{text}”. Bain é.',
    renumbered: 'Tá “{text}” i bhfoirm atá athraithe ó shin. Úsáid an uimhir reatha.',
    'unknown-code': 'Tá cód anaithnid in “{text}”. Seiceáil an cód.',
    foreign: 'Is cosúil gur uimhir ó thír eile í “{text}”. Cuir cód na tíre léi.',
    'not-mobile': 'Ní uimhir fóin póca í “{text}”. Cuir isteach uimhir fóin póca.',
    'not-fixed-line': 'Ní uimhir líne talún í “{text}”. Cuir isteach uimhir líne talún.',
  },
  forOneNumber: {
    'too-long': 'Tá an iomarca digití in “{text}”. Seiceáil an uimhir.',
    ambiguous:
      'Is féidir “{text}” a léamh ar níos mó ná bealach amháin. Scríobh an uimhir iomlán, lena cód.',
    'input-too-long': 'Tá an téacs rófhada. Cuir isteach uimhir theileafóin amháin.',
    several:
      'Is cosúil go bhfuil níos mó ná uimhir amháin in “{text}”. Ná cuir isteach ach ceann amháin.',
  },
  fromAbroad: 'Ó thír eile? Tosaigh le + agus cód na tíre.',
  fromAbroadBesideList: 'Ó thír eile? Roghnaigh ón liosta í, nó tosaigh le + agus cód na tíre.',
  country: 'Tír',
  search: 'Cuardaigh',
  noMatch: 'Níor aimsíodh aon tír',
  close: 'Dún',
  use: 'Úsáid {text}',
  reachOffer:
    'Chun an cnaipe seo a bhaint amach, brúigh an tsaighead síos ag deireadh an bhosca. Brúigh Escape le dul ar ais.',
  remove: 'Bain',
  notOnlyNumbers: 'Ní féidir ach uimhreacha teileafóin a shábháil anseo. Bain an téacs eile.',
  keepOnly: {
    one: 'Ná coinnigh ach an uimhir seo',
    two: 'Ná coinnigh ach an {count} uimhir seo',
    few: 'Ná coinnigh ach na {count} uimhir seo',
    many: 'Ná coinnigh ach na {count} n-uimhir seo',
    other: 'Ná coinnigh ach an {count} uimhir seo',
  },
  example: 'Sampla: {example}',
  unchecked: 'Níorbh fhéidir na huimhreacha a sheiceáil anois. Seolfar iad mar a scríobhadh iad.',
  waiting: 'An uimhir á seiceáil roimh í a sheoladh…',
  preview: 'Léite mar:',
  more: 'agus {count} eile',
  extension: 'folíne',
  isExtensionSuffix: true,
});
