import { registerFullLocale } from './index.js';

export default registerFullLocale('az', {
  problems: {
    'invalid-characters':
      '“{text}” yalnız telefon nömrəsindən ibarət deyil. Sözləri və simvolları silin.',
    'too-short': '“{text}” nömrəsində rəqəm çatışmır. Nömrəni tam yazın.',
    'too-long': '“{text}” nömrəsində artıq rəqəm var. Yoxlayın və nömrələri vergüllə ayırın.',
    'missing-area-code': '“{text}” nömrəsində şəhər və ya operator kodu yoxdur. Nömrəni tam yazın.',
    ambiguous: '“{text}” bir neçə cür oxuna bilər. Hər nömrəni kodu ilə birlikdə tam yazın.',
    'no-such-number': '“{text}” nömrəsi mövcud deyil. Kodu və rəqəmləri yoxlayın.',
    'unsupported-country':
      '“{text}” nömrəsinin aid olduğu ölkə burada qəbul edilmir. Ölkə kodunu yoxlayın.',
    extension: '“{text}”: daxili nömrələr burada qəbul edilmir. Daxili nömrəni silin.',
    spreadsheet: '“{text}” nömrəsinin bəzi rəqəmləri elektron cədvəldə itib. Nömrəni tam yazın.',
    'wrong-type': '“{text}”: bu növ nömrələr burada qəbul edilmir. Başqa nömrə daxil edin.',
    'too-many': {
      one: 'Yalnız {count} nömrə daxil edin. “{text}” nömrəsini silin.',
      other: 'Ən çoxu {count} nömrə daxil edin. “{text}” nömrəsini silin.',
    },
    'too-few': {
      one: 'Ən azı {count} nömrə daxil edin.',
      other: 'Ən azı {count} nömrə daxil edin.',
    },
    'input-too-long': 'Mətn çox uzundur. Daha az nömrə daxil edin.',
    required: 'Telefon nömrəsini daxil edin.',
  },
  reasons: {
    'no-number': '“{text}” mətnində telefon nömrəsi yoxdur. Onu silin.',
    remark: '“{text}” mətnindəki qeydi yadda saxlamaq mümkün deyil. Yalnız nömrəni saxlayın.',
    letters: '“{text}” nömrəsində rəqəm əvəzinə hərflər var. Onu rəqəmlərlə yazın.',
    link: '“{text}” keçiddir. Yalnız içindəki nömrəni saxlayın.',
    'service-number': '“{text}” qısa xidmət nömrəsidir və burada yadda saxlanıla bilməz.',
    shortened: '“{text}” qısaldılmış görünür. Hər nömrəni tam yazın.',
    'run-together': '“{text}” bir neçə nömrəyə oxşayır. Onları vergüllə ayırın.',
    'split-up': '“{text}” hissələrə bölünmüş bir nömrəyə oxşayır. Hissələri birləşdirin.',
    'unclear-extension':
      '“{text}” mətnində daxili nömrə ola bilər. Necə yadda saxlanacağını seçin.',
    'stray-prefix':
      '“{text}” nömrəsinin əvvəlində, deyəsən, artıq nəsə var. İlk rəqəmləri yoxlayın.',
    'which-city':
      '“{text}” iki şəhər kodundan hər hansı birinə aid ola bilər. Düzgün kodu əlavə edin.',
    'stray-character': '“{text}” nömrəsində artıq simvol var. Həmin simvolu silin.',
    renumbered: '“{text}” köhnə formatdadır. Nömrənin hazırkı formasını yazın.',
    'unknown-code': '“{text}” nömrəsinin kodu tanınmır. Kodu yoxlayın.',
    foreign: '“{text}” başqa ölkənin nömrəsinə oxşayır. Ölkə kodunu əlavə edin.',
    'not-mobile': '“{text}” mobil nömrə deyil. Mobil nömrə daxil edin.',
    'not-fixed-line':
      '“{text}” stasionar telefon nömrəsi deyil. Stasionar telefon nömrəsi daxil edin.',
  },
  forOneNumber: {
    'too-long': '“{text}” nömrəsində artıq rəqəm var. Nömrəni yoxlayın.',
    ambiguous: '“{text}” bir neçə cür oxuna bilər. Nömrəni kodu ilə birlikdə tam yazın.',
    'input-too-long': 'Mətn çox uzundur. Bir telefon nömrəsi daxil edin.',
    several: '“{text}” birdən çox nömrəyə oxşayır. Yalnız birini daxil edin.',
  },
  fromAbroad: 'Başqa ölkənin nömrəsidir? + işarəsi və ölkə kodu ilə başlayın.',
  fromAbroadBesideList:
    'Başqa ölkənin nömrəsidir? Ölkəni siyahıdan seçin və ya + işarəsi və ölkə kodu ilə başlayın.',
  country: 'Ölkə',
  search: 'Axtarış',
  noMatch: 'Ölkə tapılmadı',
  close: 'Bağla',
  use: '{text} istifadə et',
  reachOffer:
    'Bu düyməyə keçmək üçün sahənin sonunda Aşağı ox düyməsini basın. Escape geri qaytarır.',
  remove: 'Sil',
  notOnlyNumbers: 'Burada yalnız telefon nömrələri yadda saxlanıla bilər. Qalan mətni silin.',
  keepOnly: {
    one: 'Yalnız bu nömrəni saxla',
    other: 'Yalnız bu {count} nömrəni saxla',
  },
  example: 'Nümunə: {example}',
  unchecked: 'Hazırda nömrələri yoxlamaq mümkün olmadı. Onlar yazıldığı kimi göndəriləcək.',
  waiting: 'Nömrə göndərilməzdən əvvəl yoxlanılır…',
  preview: 'Belə oxundu:',
  more: 'və daha {count}',
  extension: 'daxili',
  isExtensionSuffix: true,
});
