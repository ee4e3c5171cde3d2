import { registerLocale } from './index.js';

export default registerLocale('hi', {
  problems: {
    'invalid-characters': '“{text}” में फ़ोन नंबर के अलावा भी कुछ है। शब्द और चिह्न हटाएँ।',
    'too-short': '“{text}” में अंक कम हैं। पूरा नंबर लिखें।',
    'too-long': '“{text}” में अंक ज़्यादा हैं। इसे जाँचें और नंबरों के बीच कॉमा लगाएँ।',
    'missing-area-code': '“{text}” में एरिया कोड नहीं है। पूरा नंबर लिखें।',
    ambiguous: '“{text}” को दो तरह से पढ़ा जा सकता है। हर नंबर पूरा लिखें और बीच में कॉमा लगाएँ।',
    'no-such-number': '“{text}” नंबर मौजूद नहीं है। कोड और अंक जाँचें।',
    'unsupported-country': '“{text}” ऐसे देश का है जो यहाँ मान्य नहीं है। देश का कोड जाँचें।',
    extension: '“{text}” में एक्सटेंशन है, जो यहाँ मान्य नहीं है। एक्सटेंशन हटाएँ।',
    spreadsheet: '“{text}” के कुछ अंक स्प्रेडशीट में खो गए हैं। पूरा नंबर लिखें।',
    'wrong-type': '“{text}” जैसे नंबर यहाँ मान्य नहीं हैं। कोई दूसरा नंबर लिखें।',
    'too-many': {
      other: 'ज़्यादा से ज़्यादा {count} नंबर लिखें। “{text}” हटाएँ।',
    },
    'too-few': {
      other: 'कम से कम {count} नंबर लिखें।',
    },
    'input-too-long': 'टेक्स्ट बहुत लंबा है। कम नंबर लिखें।',
    required: 'फ़ोन नंबर लिखें।',
  },
  example: 'उदाहरण: {example}',
  preview: 'ऐसे पढ़ा गया:',
  more: 'और {count} अन्य',
  extension: 'एक्सटेंशन',
});
