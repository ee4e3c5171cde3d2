import { registerLocale } from './index.js';

// U+2066…U+2069 keep a quoted number left to right.
// U+200E does so for what follows the extension word.
export default registerLocale('ar', {
  problems: {
    'invalid-characters': '«\u2066{text}\u2069» ليس رقم هاتف فقط. احذف الكلمات والرموز.',
    'too-short': 'الرقم «\u2066{text}\u2069» ناقص. اكتب الرقم كاملًا.',
    'too-long': 'في «\u2066{text}\u2069» خانات زائدة. راجعه وافصل بين الأرقام بفواصل.',
    'missing-area-code': 'الرقم «\u2066{text}\u2069» ينقصه رمز المنطقة. اكتب الرقم كاملًا.',
    ambiguous: 'يمكن قراءة «\u2066{text}\u2069» بطريقتين. اكتب كل رقم كاملًا وافصل بينها بفواصل.',
    'no-such-number': 'الرقم «\u2066{text}\u2069» غير موجود. راجع الرمز والخانات.',
    'unsupported-country': 'الرقم «\u2066{text}\u2069» من بلد غير مقبول هنا. راجع رمز البلد.',
    extension: 'في «\u2066{text}\u2069» تحويلة، وهي غير مقبولة هنا. احذف التحويلة.',
    spreadsheet: 'فقد «\u2066{text}\u2069» بعض خاناته في جدول بيانات. اكتب الرقم كاملًا.',
    'wrong-type': 'الرقم «\u2066{text}\u2069» من نوع غير مقبول هنا. أدخل رقمًا آخر.',
    'too-many': {
      one: 'أدخل رقمًا واحدًا فقط. احذف «\u2066{text}\u2069».',
      two: 'أدخل رقمين على الأكثر. احذف «\u2066{text}\u2069».',
      few: 'أدخل {count} أرقام على الأكثر. احذف «\u2066{text}\u2069».',
      many: 'أدخل {count} رقمًا على الأكثر. احذف «\u2066{text}\u2069».',
      other: 'أدخل {count} رقم على الأكثر. احذف «\u2066{text}\u2069».',
    },
    'too-few': {
      one: 'أدخل رقمًا واحدًا على الأقل.',
      two: 'أدخل رقمين على الأقل.',
      few: 'أدخل {count} أرقام على الأقل.',
      many: 'أدخل {count} رقمًا على الأقل.',
      other: 'أدخل {count} رقم على الأقل.',
    },
    'input-too-long': 'النص طويل جدًا. أدخل أرقامًا أقل.',
    required: 'أدخل رقم هاتف.',
  },
  example: 'مثال: \u2066{example}\u2069',
  preview: 'قُرئ هكذا:',
  more: 'و{count} أخرى',
  extension: 'تحويلة\u200e',
});
