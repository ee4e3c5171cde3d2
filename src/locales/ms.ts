import { registerFullLocale } from './index.js';

export default registerFullLocale('ms', {
  problems: {
    'invalid-characters': '“{text}” bukan nombor telefon sahaja. Buang perkataan dan simbol.',
    'too-short': '“{text}” tidak cukup digit. Tulis nombor penuh.',
    'too-long':
      '“{text}” mempunyai terlalu banyak digit. Semak semula dan letakkan koma di antara nombor.',
    'missing-area-code': '“{text}” tidak mempunyai kod kawasan. Tulis nombor penuh.',
    ambiguous:
      '“{text}” boleh dibaca dengan lebih daripada satu cara. Tulis setiap nombor dengan lengkap, berserta kodnya.',
    'no-such-number': 'Nombor “{text}” tidak wujud. Semak kod dan digitnya.',
    'unsupported-country':
      '“{text}” ialah nombor dari negara yang tidak diterima di sini. Semak kod negara.',
    extension: '“{text}” mempunyai sambungan, yang tidak diterima di sini. Buang sambungan itu.',
    spreadsheet: '“{text}” kehilangan digit dalam hamparan elektronik. Tulis nombor penuh.',
    'wrong-type': '“{text}” ialah jenis nombor yang tidak diterima di sini. Masukkan nombor lain.',
    'too-many': {
      other: 'Masukkan tidak lebih daripada {count} nombor. Buang “{text}”.',
    },
    'too-few': {
      other: 'Masukkan sekurang-kurangnya {count} nombor.',
    },
    'input-too-long': 'Teks terlalu panjang. Kurangkan bilangan nombor.',
    required: 'Masukkan nombor telefon.',
  },
  reasons: {
    'no-number': '“{text}” tidak mengandungi nombor telefon. Buang entri ini.',
    remark: '“{text}” mengandungi catatan yang tidak dapat disimpan. Kekalkan nombor sahaja.',
    letters: '“{text}” mengandungi huruf sebagai ganti digit. Tulis dalam bentuk digit.',
    link: '“{text}” ialah pautan. Kekalkan nombornya sahaja.',
    'service-number':
      '“{text}” ialah nombor perkhidmatan pendek yang tidak dapat disimpan di sini.',
    shortened: '“{text}” nampaknya telah disingkatkan. Tulis setiap nombor dengan lengkap.',
    'run-together': '“{text}” kelihatan seperti beberapa nombor. Letakkan koma di antaranya.',
    'split-up':
      '“{text}” kelihatan seperti satu nombor dalam beberapa bahagian. Cantumkan bahagian itu.',
    'unclear-extension': '“{text}” mungkin mempunyai sambungan. Pilih cara untuk menyimpannya.',
    'stray-prefix':
      '“{text}” nampaknya bermula dengan sesuatu yang berlebihan. Semak digit awalnya.',
    'which-city': '“{text}” sepadan dengan dua kod kawasan. Tambah kod yang betul.',
    'stray-character': '“{text}” mengandungi aksara yang tidak diperlukan. Buang aksara itu.',
    renumbered: '“{text}” menggunakan format lama yang telah berubah. Gunakan nombor terkini.',
    'unknown-code': '“{text}” mempunyai kod yang tidak dikenali. Semak kod itu.',
    foreign: '“{text}” kelihatan seperti nombor dari negara lain. Tambah kod negaranya.',
    'not-mobile': '“{text}” bukan nombor telefon bimbit. Masukkan nombor telefon bimbit.',
    'not-fixed-line': '“{text}” bukan nombor talian tetap. Masukkan nombor talian tetap.',
  },
  forOneNumber: {
    'too-long': '“{text}” mempunyai terlalu banyak digit. Semak nombor itu.',
    ambiguous:
      '“{text}” boleh dibaca dengan lebih daripada satu cara. Tulis nombor penuh, berserta kodnya.',
    'input-too-long': 'Teks terlalu panjang. Masukkan satu nombor telefon.',
    several: '“{text}” kelihatan seperti lebih daripada satu nombor. Masukkan satu sahaja.',
  },
  fromAbroad: 'Dari negara lain? Mulakan dengan + dan kod negaranya.',
  fromAbroadBesideList:
    'Dari negara lain? Pilih negara itu dalam senarai, atau mulakan dengan + dan kod negaranya.',
  country: 'Negara',
  search: 'Cari',
  noMatch: 'Tiada negara ditemui',
  close: 'Tutup',
  use: 'Gunakan {text}',
  reachOffer:
    'Untuk ke butang ini, tekan Anak Panah Bawah di hujung kotak. Tekan Escape untuk kembali.',
  remove: 'Buang',
  notOnlyNumbers: 'Hanya nombor telefon boleh disimpan di sini. Buang teks yang lain.',
  keepOnly: {
    other: 'Kekalkan {count} nombor ini sahaja',
  },
  example: 'Contoh: {example}',
  unchecked: 'Nombor tidak dapat disemak buat masa ini. Nombor akan dihantar seperti yang ditulis.',
  waiting: 'Menyemak nombor sebelum dihantar…',
  preview: 'Dibaca sebagai:',
  more: 'dan {count} lagi',
  extension: 'sambungan',
  isExtensionSuffix: true,
});
