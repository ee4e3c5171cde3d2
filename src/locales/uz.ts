import { registerFullLocale } from './index.js';

export default registerFullLocale('uz', {
  problems: {
    'invalid-characters':
      '“{text}” ichida raqamdan boshqa narsa ham bor. Soʻz va belgilarni olib tashlang.',
    'too-short': '“{text}” ichida raqamlar yetishmaydi. Toʻliq raqamni yozing.',
    'too-long':
      '“{text}” ichida ortiqcha raqamlar bor. Tekshiring va raqamlarni vergul bilan ajrating.',
    'missing-area-code': '“{text}” ichida hudud kodi yoʻq. Toʻliq raqamni yozing.',
    ambiguous: '“{text}” turlicha oʻqilishi mumkin. Har bir raqamni kodi bilan toʻliq yozing.',
    'no-such-number': '“{text}” raqami mavjud emas. Kod va raqamlarni tekshiring.',
    'unsupported-country':
      '“{text}”: bu davlat raqamlari qabul qilinmaydi. Davlat kodini tekshiring.',
    extension: '“{text}”: ichki raqam qabul qilinmaydi. Ichki raqamni olib tashlang.',
    spreadsheet:
      '“{text}”: elektron jadvalda raqamlarning bir qismi yoʻqolgan. Toʻliq raqamni yozing.',
    'wrong-type': '“{text}”: bu turdagi raqam qabul qilinmaydi. Boshqa raqam kiriting.',
    'too-many': {
      other: 'Koʻpi bilan {count} ta raqam kiriting. Ortiqchasini olib tashlang: “{text}”.',
    },
    'too-few': {
      other: 'Kamida {count} ta raqam kiriting.',
    },
    'input-too-long': 'Matn juda uzun. Kamroq raqam kiriting.',
    required: 'Telefon raqamini kiriting.',
  },
  reasons: {
    'no-number': '“{text}” ichida telefon raqami yoʻq. Uni olib tashlang.',
    remark: '“{text}”: izohni saqlab boʻlmaydi. Faqat raqamni qoldiring.',
    letters: '“{text}”: raqam oʻrniga harf yozilgan. Raqamlar bilan yozing.',
    link: '“{text}” — havola. Faqat raqamni qoldiring.',
    'service-number': '“{text}” — qisqa xizmat raqami, uni bu yerda saqlab boʻlmaydi.',
    shortened: '“{text}” qisqartirilganga oʻxshaydi. Har bir raqamni toʻliq yozing.',
    'run-together': '“{text}” bir nechta raqamga oʻxshaydi. Ularni vergul bilan ajrating.',
    'split-up': '“{text}” qismlarga boʻlingan bitta raqamga oʻxshaydi. Ularni birlashtiring.',
    'unclear-extension': '“{text}” ichida ichki raqam boʻlishi mumkin. Qanday saqlashni tanlang.',
    'stray-prefix':
      '“{text}” boshida ortiqcha narsa borga oʻxshaydi. Birinchi raqamlarni tekshiring.',
    'which-city': '“{text}” ikki hudud kodiga mos keladi. Keraklisini qoʻshing.',
    'stray-character': '“{text}” ichida ortiqcha belgi bor. Uni olib tashlang.',
    renumbered: '“{text}” eski raqamlashda yozilgan. Hozirgi raqamni kiriting.',
    'unknown-code': '“{text}”: bunday kod nomaʼlum. Kodni tekshiring.',
    foreign: '“{text}” boshqa davlat raqamiga oʻxshaydi. Davlat kodini qoʻshing.',
    'not-mobile': '“{text}” mobil telefon raqami emas. Mobil telefon raqamini kiriting.',
    'not-fixed-line': '“{text}” shahar telefoni raqami emas. Shahar telefoni raqamini kiriting.',
  },
  forOneNumber: {
    'too-long': '“{text}” ichida ortiqcha raqamlar bor. Telefon raqamini tekshiring.',
    ambiguous: '“{text}” turlicha oʻqilishi mumkin. Raqamni kodi bilan toʻliq yozing.',
    'input-too-long': 'Matn juda uzun. Bitta telefon raqamini kiriting.',
    several:
      '“{text}” ichida bittadan ortiq telefon raqami borga oʻxshaydi. Faqat bittasini kiriting.',
  },
  fromAbroad: 'Boshqa davlat raqamimi? + belgisi va davlat kodi bilan boshlang.',
  fromAbroadBesideList:
    'Boshqa mamlakat raqamimi? Mamlakatni roʻyxatdan tanlang yoki + va mamlakat kodi bilan boshlang.',
  country: 'Davlat',
  search: 'Qidirish',
  noMatch: 'Mamlakat topilmadi',
  close: 'Yopish',
  use: '{text} deb yozish',
  reachOffer:
    'Bu tugmaga o‘tish uchun maydon oxirida pastga strelkani bosing. Qaytish uchun Escape ni bosing.',
  remove: 'Olib tashlash',
  notOnlyNumbers: 'Bu yerda faqat telefon raqamlarini saqlash mumkin. Qolgan matnni olib tashlang.',
  keepOnly: { one: 'Faqat shu raqamni qoldirish', other: 'Faqat shu {count} ta raqamni qoldirish' },
  example: 'Masalan: {example}',
  unchecked: 'Raqamlarni hozir tekshirib boʻlmadi. Ular yozilganidek yuboriladi.',
  waiting: 'Yuborishdan oldin raqam tekshirilmoqda…',
  preview: 'Aniqlandi:',
  more: 'va yana {count} ta',
  extension: 'ichki',
});
