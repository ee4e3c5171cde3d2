import { isPagesOwn, registerFullLocale, type FullLocale } from './index.js';

const cyrillic: FullLocale = {
  problems: {
    'invalid-characters': '„{text}“ није само број телефона. Уклоните речи и симболе.',
    'too-short': '„{text}“ има премало цифара. Упишите цео број.',
    'too-long': '„{text}“ има превише цифара. Проверите унос и раздвојте бројеве зарезима.',
    'missing-area-code': '„{text}“ нема позивни број. Упишите цео број.',
    ambiguous:
      '„{text}“ може да се прочита на више начина. Упишите сваки број у целости, са позивним бројем.',
    'no-such-number': 'Број „{text}“ не постоји. Проверите позивни број и цифре.',
    'unsupported-country':
      '„{text}“ је из земље која се овде не прихвата. Проверите позивни број земље.',
    extension: '„{text}“ садржи локал, који се овде не прихвата. Уклоните локал.',
    spreadsheet: 'Број „{text}“ је изгубио цифре у електронској табели. Упишите цео број.',
    'wrong-type': '„{text}“ је врста броја која се овде не прихвата. Унесите други број.',
    'too-many': {
      one: 'Унесите највише {count} број. Уклоните „{text}“.',
      few: 'Унесите највише {count} броја. Уклоните „{text}“.',
      other: 'Унесите највише {count} бројева. Уклоните „{text}“.',
    },
    'too-few': {
      one: 'Унесите најмање {count} број.',
      few: 'Унесите најмање {count} броја.',
      other: 'Унесите најмање {count} бројева.',
    },
    'input-too-long': 'Текст је предугачак. Унесите мање бројева.',
    required: 'Унесите број телефона.',
  },
  reasons: {
    'no-number': '„{text}“ не садржи број телефона. Уклоните тај унос.',
    remark: '„{text}“ садржи напомену која не може да се сачува. Оставите само број.',
    letters: '„{text}“ има слова уместо цифара. Упишите број цифрама.',
    link: '„{text}“ је линк. Оставите само број.',
    'service-number': '„{text}“ је кратак сервисни број који овде не може да се сачува.',
    shortened: '„{text}“ изгледа скраћено. Упишите сваки број у целости.',
    'run-together': '„{text}“ изгледа као више бројева. Раздвојте их зарезима.',
    'split-up': '„{text}“ изгледа као један број у више делова. Спојте делове.',
    'unclear-extension': '„{text}“ можда садржи локал. Изаберите како да се сачува.',
    'stray-prefix': 'Изгледа да „{text}“ на почетку има нешто сувишно. Проверите прве цифре.',
    'which-city': 'Уз „{text}“ могу да иду два позивна броја. Додајте одговарајући.',
    'stray-character': '„{text}“ садржи сувишан знак. Уклоните тај знак.',
    renumbered: '„{text}“ је у старом облику, који је промењен. Користите садашњи број.',
    'unknown-code': '„{text}“ има непознат позивни број. Проверите га.',
    foreign: '„{text}“ изгледа као број из друге земље. Додајте позивни број земље.',
    'not-mobile': '„{text}“ није број мобилног телефона. Унесите број мобилног телефона.',
    'not-fixed-line': '„{text}“ није број фиксног телефона. Унесите број фиксног телефона.',
  },
  forOneNumber: {
    'too-long': '„{text}“ има превише цифара. Проверите број.',
    ambiguous: '„{text}“ може да се прочита на више начина. Упишите цео број, са позивним бројем.',
    'input-too-long': 'Текст је предугачак. Унесите један број телефона.',
    several: '„{text}“ изгледа као више од једног броја. Унесите само један.',
  },
  fromAbroad: 'Број је из друге земље? Почните знаком + и позивним бројем земље.',
  fromAbroadBesideList:
    'Број је из друге земље? Изаберите је са листе или почните знаком + и позивним бројем земље.',
  country: 'Земља',
  search: 'Претрага',
  noMatch: 'Земља није пронађена',
  close: 'Затвори',
  use: 'Користи {text}',
  reachOffer:
    'Да дођете до овог дугмета, на крају поља притисните стрелицу надоле. Escape враћа назад.',
  remove: 'Уклони',
  notOnlyNumbers: 'Овде могу да се сачувају само бројеви телефона. Уклоните остали текст.',
  keepOnly: {
    one: 'Задржи само {count} број',
    few: 'Задржи само ова {count} броја',
    other: 'Задржи само ових {count} бројева',
  },
  example: 'Пример: {example}',
  unchecked: 'Бројеве тренутно није могуће проверити. Биће послати онако како су уписани.',
  waiting: 'Број се проверава пре слања…',
  preview: 'Прочитано као:',
  more: 'и још {count}',
  extension: 'локал',
  isExtensionSuffix: true,
};

const CYRILLIC = 'абвгдђежзијклљмнњопрстћуфхцчџш';
const LATIN = 'a b v g d đ e ž z i j k l lj m n nj o p r s t ć u f h c č dž š'.split(' ');

/** Serbian is written in two alphabets, letter for letter. */
function inLatin(letter: string): string {
  const latin = LATIN[CYRILLIC.indexOf(letter.toLowerCase())] ?? letter;
  return letter === letter.toLowerCase() ? latin : latin[0]!.toUpperCase() + latin.slice(1);
}

const latin = JSON.parse(
  JSON.stringify(cyrillic).replace(/\p{Script=Cyrillic}/gu, inLatin),
) as FullLocale;
// In Latin letters, its own word is one for a flat in Polish addresses.
latin.extension = 'ext.';
// A page's own Serbian serves both alphabets.
if (!isPagesOwn('sr')) registerFullLocale('sr-Latn', latin);

export default registerFullLocale('sr', cyrillic);
