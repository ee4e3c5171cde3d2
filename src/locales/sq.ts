import { registerFullLocale } from './index.js';

export default registerFullLocale('sq', {
  problems: {
    'invalid-characters': '“{text}” nuk është vetëm numër telefoni. Hiqni fjalët dhe simbolet.',
    'too-short': 'Numrit “{text}” i mungojnë shifra. Shkruani numrin e plotë.',
    'too-long': '“{text}” ka shifra të tepërta. Kontrollojeni dhe ndajini numrat me presje.',
    'missing-area-code': '“{text}” nuk ka prefiks zone. Shkruani numrin e plotë.',
    ambiguous:
      '“{text}” mund të lexohet në më shumë se një mënyrë. Shkruani çdo numër të plotë, me prefiksin e tij.',
    'no-such-number': 'Numri “{text}” nuk ekziston. Kontrolloni prefiksin dhe shifrat.',
    'unsupported-country':
      '“{text}” është nga një shtet që nuk pranohet këtu. Kontrolloni prefiksin e shtetit.',
    extension:
      '“{text}” ka një numër të brendshëm, i cili nuk pranohet këtu. Hiqni numrin e brendshëm.',
    spreadsheet: '“{text}” ka humbur shifra në një fletë llogaritëse. Shkruani numrin e plotë.',
    'wrong-type': '“{text}” është një lloj numri që nuk pranohet këtu. Vendosni një numër tjetër.',
    'too-many': {
      one: 'Vendosni vetëm {count} numër. Hiqni “{text}”.',
      other: 'Vendosni jo më shumë se {count} numra. Hiqni “{text}”.',
    },
    'too-few': {
      one: 'Vendosni të paktën {count} numër.',
      other: 'Vendosni të paktën {count} numra.',
    },
    'input-too-long': 'Teksti është tepër i gjatë. Vendosni më pak numra.',
    required: 'Vendosni një numër telefoni.',
  },
  reasons: {
    'no-number': '“{text}” nuk përmban numër telefoni. Hiqeni.',
    remark: '“{text}” përmban një shënim, i cili nuk mund të ruhet. Lini vetëm numrin.',
    letters: '“{text}” ka shkronja në vend të shifrave. Shkruajeni me shifra.',
    link: '“{text}” është një lidhje. Lini vetëm numrin e saj.',
    'service-number': '“{text}” është numër i shkurtër shërbimi, i cili nuk mund të ruhet këtu.',
    shortened: '“{text}” duket i shkurtuar. Shkruani çdo numër të plotë.',
    'run-together': '“{text}” duket se përmban disa numra. Ndajini me presje.',
    'split-up': '“{text}” duket si një numër i ndarë në disa pjesë. Bashkojini ato.',
    'unclear-extension': '“{text}” mund të ketë një numër të brendshëm. Zgjidhni si të ruhet.',
    'stray-prefix': '“{text}” duket se ka diçka të tepërt në fillim. Kontrolloni shifrat e para.',
    'which-city': 'Numrit “{text}” i përshtaten dy prefikse zone. Shtoni prefiksin e duhur.',
    'stray-character': '“{text}” ka një shenjë të tepërt. Hiqeni atë shenjë.',
    renumbered: '“{text}” është në një format që tashmë ka ndryshuar. Përdorni numrin e tanishëm.',
    'unknown-code': '“{text}” ka një prefiks të panjohur. Kontrolloni prefiksin.',
    foreign: '“{text}” duket si numër i një shteti tjetër. Shtoni prefiksin e shtetit.',
    'not-mobile': '“{text}” nuk është numër celular. Vendosni një numër celular.',
    'not-fixed-line': '“{text}” nuk është numër fiks. Vendosni një numër fiks.',
  },
  forOneNumber: {
    'too-long': '“{text}” ka shifra të tepërta. Kontrolloni numrin.',
    ambiguous:
      '“{text}” mund të lexohet në më shumë se një mënyrë. Shkruani numrin e plotë, me prefiksin e tij.',
    'input-too-long': 'Teksti është tepër i gjatë. Vendosni vetëm një numër telefoni.',
    several: '“{text}” duket se përmban më shumë se një numër. Vendosni vetëm një.',
  },
  fromAbroad: 'Nga një shtet tjetër? Filloni me + dhe prefiksin e shtetit.',
  fromAbroadBesideList:
    'Nga një shtet tjetër? Zgjidheni nga lista ose filloni me + dhe kodin e shtetit.',
  country: 'Shteti',
  search: 'Kërko',
  noMatch: 'Nuk u gjet asnjë shtet',
  close: 'Mbyll',
  use: 'Përdor {text}',
  reachOffer:
    'Për të arritur te ky buton, shtypni shigjetën poshtë në fund të fushës. Me Escape ktheheni.',
  remove: 'Hiq',
  notOnlyNumbers: 'Këtu mund të ruhen vetëm numra telefoni. Hiqni pjesën tjetër të tekstit.',
  keepOnly: {
    one: 'Mbaj vetëm këtë numër',
    other: 'Mbaj vetëm këta {count} numra',
  },
  example: 'Shembull: {example}',
  unchecked: 'Numrat nuk mund të kontrolloheshin tani. Do të dërgohen siç janë shkruar.',
  waiting: 'Numri po kontrollohet para dërgimit…',
  preview: 'Lexuar si:',
  more: 'dhe {count} më shumë',
  extension: 'ext.',
});
