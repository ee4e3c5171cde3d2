import { registerFullLocale } from './index.js';

export default registerFullLocale('tr', {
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
  reasons: {
    'no-number': '“{text}” içinde telefon numarası yok. Bunu silin.',
    remark: '“{text}” içindeki not kaydedilemez. Yalnızca numarayı bırakın.',
    letters: '“{text}” içinde rakam yerine harf var. Rakamla yazın.',
    link: '“{text}” bir bağlantı. Yalnızca numarayı bırakın.',
    'service-number': '“{text}” kısa bir hizmet numarası ve buraya kaydedilemez.',
    shortened: '“{text}” kısaltılmış görünüyor. Her numarayı tam yazın.',
    'run-together': '“{text}” birden çok numara gibi görünüyor. Virgülle ayırın.',
    'split-up': '“{text}” parçalara bölünmüş tek bir numara gibi görünüyor. Birleştirin.',
    'unclear-extension': '“{text}” dahili numara içeriyor olabilir. Nasıl kaydedileceğini seçin.',
    'stray-prefix': '“{text}” başında fazlalık var gibi. İlk rakamları kontrol edin.',
    'which-city': '“{text}” iki alan koduna da uyuyor. Doğru olanı ekleyin.',
    'stray-character': '“{text}” fazladan bir karakter içeriyor. Onu silin.',
    renumbered: '“{text}” eski numaralandırmaya göre yazılmış. Güncel numarayı kullanın.',
    'unknown-code': '“{text}” içindeki kod bilinmiyor. Kodu kontrol edin.',
  },
  use: '{text} kullan',
  remove: 'Sil',
  notOnlyNumbers: 'Buraya yalnızca telefon numaraları kaydedilebilir. Diğer metni kaldırın.',
  keepOnly: { one: 'Yalnızca bu numarayı tut', other: 'Yalnızca bu {count} numarayı tut' },
  example: 'Örnek: {example}',
  unchecked: 'Numaralar şu anda denetlenemedi. Yazıldığı gibi gönderilecek.',
  preview: 'Okunan:',
  more: 've {count} tane daha',
  extension: 'dahili',
});
