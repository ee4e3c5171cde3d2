import { registerFullLocale } from './index.js';

export default registerFullLocale(
  'id',
  {
    problems: {
      'invalid-characters': '“{text}” tidak hanya berisi nomor telepon. Hapus kata dan simbolnya.',
      'too-short': 'Angka pada “{text}” kurang. Tulis nomor selengkapnya.',
      'too-long': 'Angka pada “{text}” terlalu banyak. Periksa, lalu pisahkan nomor dengan koma.',
      'missing-area-code': '“{text}” tidak memiliki kode area. Tulis nomor selengkapnya.',
      ambiguous:
        '“{text}” dapat dibaca dengan beberapa cara. Tulis setiap nomor lengkap dengan kodenya.',
      'no-such-number': 'Nomor “{text}” tidak ada. Periksa kode dan angkanya.',
      'unsupported-country':
        '“{text}” berasal dari negara yang tidak diterima di sini. Periksa kode negaranya.',
      extension: '“{text}” memiliki ekstensi, yang tidak diterima di sini. Hapus ekstensinya.',
      spreadsheet: 'Sebagian angka “{text}” hilang di lembar kerja. Tulis nomor selengkapnya.',
      'wrong-type': 'Jenis nomor seperti “{text}” tidak diterima di sini. Masukkan nomor lain.',
      'too-many': {
        other: 'Masukkan paling banyak {count} nomor. Hapus “{text}”.',
      },
      'too-few': {
        other: 'Masukkan paling sedikit {count} nomor.',
      },
      'input-too-long': 'Teks terlalu panjang. Kurangi jumlah nomornya.',
      required: 'Masukkan nomor telepon.',
    },
    reasons: {
      'no-number': '“{text}” tidak berisi nomor telepon. Hapus teks ini.',
      remark: '“{text}” berisi catatan yang tidak dapat disimpan. Sisakan nomornya saja.',
      letters: '“{text}” berisi huruf, bukan angka. Tulis dengan angka.',
      link: '“{text}” adalah tautan. Sisakan nomornya saja.',
      'service-number': '“{text}” adalah nomor layanan pendek dan tidak dapat disimpan di sini.',
      shortened: '“{text}” tampaknya disingkat. Tulis setiap nomor selengkapnya.',
      'run-together': '“{text}” tampaknya berisi beberapa nomor. Pisahkan dengan koma.',
      'split-up': '“{text}” tampaknya satu nomor yang terpisah-pisah. Gabungkan bagiannya.',
      'unclear-extension': '“{text}” mungkin memiliki ekstensi. Pilih cara menyimpannya.',
      'stray-prefix': 'Tampaknya ada yang berlebih di awal “{text}”. Periksa angka pertamanya.',
      'which-city': '“{text}” cocok dengan dua kode area. Tambahkan yang benar.',
      'stray-character': '“{text}” memuat karakter yang tidak perlu. Hapus karakter itu.',
      renumbered: '“{text}” memakai penomoran lama. Gunakan nomor yang sekarang.',
      'unknown-code': 'Kode pada “{text}” tidak dikenal. Periksa kodenya.',
      foreign: '“{text}” tampaknya nomor dari negara lain. Tambahkan kode negaranya.',
      'not-mobile': '“{text}” bukan nomor ponsel. Masukkan nomor ponsel.',
      'not-fixed-line': '“{text}” bukan nomor telepon tetap. Masukkan nomor telepon tetap.',
    },
    forOneNumber: {
      'too-long': 'Angka pada “{text}” terlalu banyak. Periksa nomornya.',
      ambiguous: '“{text}” dapat dibaca dengan beberapa cara. Tulis nomor lengkap dengan kodenya.',
      'input-too-long': 'Teks terlalu panjang. Masukkan satu nomor telepon.',
      several: '“{text}” tampaknya berisi lebih dari satu nomor. Masukkan satu saja.',
    },
    fromAbroad: 'Dari negara lain? Awali dengan + dan kode negaranya.',
    fromAbroadBesideList:
      'Dari negara lain? Pilih negaranya di daftar, atau awali dengan + dan kode negaranya.',
    country: 'Negara',
    search: 'Cari',
    noMatch: 'Negara tidak ditemukan',
    close: 'Tutup',
    use: 'Gunakan {text}',
    reachOffer:
      'Untuk menuju tombol ini, tekan Panah Bawah di akhir kolom. Tekan Escape untuk kembali.',
    remove: 'Hapus',
    notOnlyNumbers: 'Hanya nomor telepon yang dapat disimpan di sini. Hapus teks lainnya.',
    keepOnly: { other: 'Simpan {count} nomor ini saja' },
    example: 'Contoh: {example}',
    unchecked: 'Nomor belum dapat diperiksa. Nomor akan dikirim seperti yang ditulis.',
    waiting: 'Memeriksa nomor sebelum dikirim…',
    preview: 'Dibaca sebagai:',
    more: 'dan {count} lainnya',
    extension: 'ekst.',
  },
  ['in'],
);
