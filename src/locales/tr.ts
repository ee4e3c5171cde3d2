import { registerLocale } from './index.js';

export default registerLocale('tr', {
  problems: {
    'invalid-characters':
      '“{text}” yalnızca bir telefon numarası değil. Sözcükleri ve simgeleri silin.',
    'too-short': '“{text}” içinde eksik rakam var. Numaranın tamamını yazın.',
    'too-long': '“{text}” içinde fazla rakam var. Kontrol edin ve numaraları virgülle ayırın.',
    'missing-area-code': '“{text}” içinde alan kodu yok. Numaranın tamamını yazın.',
    ambiguous: '“{text}” iki şekilde okunabilir. Her numarayı tam yazın ve virgülle ayırın.',
    'no-such-number': '“{text}” diye bir numara yok. Kodu ve rakamları kontrol edin.',
    'unsupported-country':
      '“{text}” burada kabul edilmeyen bir ülkeye ait. Ülke kodunu kontrol edin.',
    extension: '“{text}” burada kabul edilmeyen bir dahili numara içeriyor. Dahili numarayı silin.',
    spreadsheet: '“{text}” bir hesap tablosunda rakam kaybetmiş. Numaranın tamamını yazın.',
    'wrong-type': '“{text}” burada kabul edilmeyen türde bir numara. Başka bir numara girin.',
    'too-many': {
      other: 'En fazla {count} numara girin. Şunu silin: “{text}”.',
    },
    'too-few': {
      other: 'En az {count} numara girin.',
    },
    'input-too-long': 'Metin çok uzun. Daha az numara girin.',
    required: 'Bir telefon numarası girin.',
  },
  example: 'Örnek: {example}',
  preview: 'Okunan:',
  more: 've {count} tane daha',
  extension: 'dahili',
});
