/**
 * The words of all our languages that the reader passes over. The plan carries them itself, so
 * that a page and its server agree whichever languages each has loaded.
 */
import {
  RUSSIAN_AND_ENGLISH,
  vocabularyOf,
  type Vocabulary,
  type Words,
} from '../core/scan/vocabulary.js';

interface Language extends Words {
  /** Words that are a name or a remark in another language, and so count only in these countries. */
  only?: [countries: string, words: Words];
}

const LANGUAGES: Record<string, Language> = {
  en: { extension: 'loc locs', only: ['PH CA', { extension: 'local locals' }] },
  ar: {
    label: 'هاتف الهاتف تلفون تليفون جوال الجوال موبايل محمول فاكس',
    join: 'و أو او',
    extension: 'تحويلة تحويله داخلي',
  },
  az: { suffix: 'daxili' },
  be: { label: 'тэл тэлефон маб мабільны', join: 'або ці', extension: 'дад дадатковы унутр' },
  bg: { label: 'мобилен gsm', extension: 'вътр вътрешен' },
  bn: { suffix: 'এক্সটেনশন' },
  cs: {
    label: 'telefon mobil',
    join: 'nebo',
    extension: 'klapka',
    only: ['CZ SK', { join: 'a', extension: 'kl linka' }],
  },
  da: {
    label: 'tlf',
    join: 'eller',
    extension: 'lokalnr',
    only: ['DK NO FO GL', { join: 'og', extension: 'lokal' }],
  },
  de: {
    label: 'telefonnummer rufnummer fon festnetz handy mobiltelefon funk natel',
    join: 'und oder',
    range: 'bis',
    extension: 'durchwahl dw nebenstelle nst',
  },
  el: { label: 'τηλ τηλέφωνο κιν κινητό φαξ', join: 'και ή', extension: 'εσωτ εσωτερικό' },
  es: {
    label:
      'teléfono telefono teléfonos telefonos tels telf tfno tlfno fono fijo móvil movil cel celular',
    join: 'y o ó',
    range: 'a al hasta',
    extension: 'extensión int interno internos',
    only: ['PE CL', { extension: 'anexo anexos' }],
  },
  et: { suffix: 'sisenumber' },
  fa: { label: 'تلفن همراه موبایل فکس نمابر', join: 'یا', extension: 'داخلی' },
  fi: {
    label: 'puh puhelin matkapuhelin faksi',
    extension: 'alanumero',
    only: ['FI AX', { join: 'ja tai' }],
  },
  fr: {
    label: 'tél téléphone fixe portable télécopie télécopieur',
    join: 'et ou',
    range: 'à',
    extension: 'poste postes',
  },
  ga: { suffix: 'folíne' },
  he: { label: 'טלפון טל נייד פקס', join: 'ו או', extension: 'שלוחה' },
  hi: { label: 'फ़ोन फोन दूरभाष मोबाइल फ़ैक्स फैक्स', join: 'और या', extension: 'एक्सटेंशन' },
  hu: { label: 'telefonszám', join: 'és vagy', extension: 'mellék' },
  hy: { suffix: 'ներքին' },
  id: {
    label: 'telp telepon tlp ponsel faks',
    join: 'atau',
    extension: 'ekst ekstensi',
    only: [
      'ID MY BN',
      { label: 'hp', join: 'dan', range: 'sd sampai', extension: 'pes psw pesawat' },
    ],
  },
  is: { suffix: 'innanhússnr' },
  it: {
    label: 'telefoni fisso cellulare',
    join: 'oppure',
    extension: 'interni',
    only: ['IT SM VA CH', { join: 'e' }],
  },
  ja: {
    label: '電話 電話番号 携帯 携帯電話 ファックス ファクス',
    join: 'または 又は および',
    extension: '内線',
  },
  ka: { suffix: 'შიდა' },
  kk: { label: 'ұялы', join: 'және немесе', extension: 'ішкі' },
  kn: { suffix: 'ವಿಸ್ತರಣೆ' },
  ko: { label: '전화 전화번호 휴대폰 휴대전화 핸드폰 팩스', join: '및 또는', extension: '내선' },
  lt: { suffix: 'vidinis' },
  lv: { suffix: 'iekš' },
  mr: { suffix: 'एक्स्टेंशन' },
  ms: { suffix: 'sambungan' },
  nb: { extension: 'internnr', only: ['NO SJ', { join: 'og', extension: 'linje' }] },
  nl: {
    label: 'telefoon telefoonnummer mobiel',
    extension: 'toestel tst',
    only: ['NL BE SR AW CW BQ', { join: 'en of', range: 'tot' }],
  },
  pl: {
    label: 'telefony komórka komórkowy stacjonarny',
    join: 'lub oraz albo',
    range: 'do',
    extension: 'wew wewn wewnętrzny',
    only: ['PL', { label: 'kom', join: 'i', extension: 'w' }],
  },
  pt: {
    label: 'telefone telefones fone fones fixo telemóvel tlm',
    range: 'até',
    extension: 'ramal ramais',
    only: ['BR PT AO MZ CV', { join: 'e' }],
  },
  ro: { join: 'și şi', only: ['RO MD', { join: 'sau si', extension: 'interior' }] },
  sk: { label: 'telefón', join: 'alebo' },
  sr: { suffix: 'локал' },
  sv: { label: 'tfn', join: 'och', extension: 'ankn anknytning' },
  ta: { suffix: 'நீட்டிப்பு' },
  th: { label: 'โทร โทรศัพท์ มือถือ แฟกซ์ โทรสาร', join: 'และ หรือ', range: 'ถึง', extension: 'ต่อ' },
  tr: {
    label: 'telefonu',
    join: 'veya',
    extension: 'dahili',
    only: ['TR CY', { label: 'cep', join: 've' }],
  },
  uk: {
    label: 'мобільний',
    join: 'чи',
    extension: 'дод додатковий внутрішній',
    only: ['UA BY', { join: 'і й та' }],
  },
  ur: { suffix: 'ایکسٹینشن' },
  uz: { label: 'uyali', join: 'yoki', extension: 'ichki', only: ['UZ', { join: 'va' }] },
  // A phrase counts word by word: "điện thoại", "di động", "máy lẻ".
  vi: {
    label: 'đt sđt điện thoại động máy',
    join: 'và hoặc',
    extension: 'lẻ nhánh',
    only: ['VN', { label: 'di số' }],
  },
  zh: {
    label: '电话 电话号码 联系电话 手机 座机 传真 電話號碼 手機 傳真',
    join: '和 或 或者 及',
    range: '至',
    extension: '分机 分机号 转 分機 轉',
  },
};

export function vocabularyIn(country: string): Vocabulary {
  const languages = Object.values(LANGUAGES);
  const everywhere = languages.map((words) => ({ ...words, only: undefined }));
  const here = languages.flatMap(({ only }) => (only?.[0].includes(country) ? only[1] : []));
  return vocabularyOf(RUSSIAN_AND_ENGLISH, ...everywhere, ...here);
}
