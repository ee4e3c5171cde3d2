import { registerLocale } from './index.js';

export default registerLocale('it', {
  problems: {
    'invalid-characters': '«{text}» non è solo un numero di telefono. Togli parole e simboli.',
    'too-short': '«{text}» ha troppo poche cifre. Scrivi il numero completo.',
    'too-long': '«{text}» ha troppe cifre. Controllalo e separa i numeri con una virgola.',
    'missing-area-code': 'A «{text}» manca il prefisso. Scrivi il numero completo.',
    ambiguous:
      '«{text}» si può leggere in due modi. Scrivi ogni numero per intero e separali con una virgola.',
    'no-such-number': 'Il numero «{text}» non esiste. Controlla il prefisso e le cifre.',
    'unsupported-country':
      '«{text}» è di un paese non ammesso qui. Controlla il prefisso internazionale.',
    extension: '«{text}» contiene un interno, che qui non è ammesso. Togli l’interno.',
    spreadsheet:
      '«{text}» ha perso delle cifre in un foglio di calcolo. Scrivi il numero completo.',
    'wrong-type': '«{text}» è un tipo di numero non ammesso qui. Inserisci un altro numero.',
    'too-many': {
      one: 'Inserisci solo {count} numero. Togli «{text}».',
      other: 'Inserisci al massimo {count} numeri. Togli «{text}».',
    },
    'too-few': {
      one: 'Inserisci almeno {count} numero.',
      other: 'Inserisci almeno {count} numeri.',
    },
    'input-too-long': 'Il testo è troppo lungo. Inserisci meno numeri.',
    required: 'Inserisci un numero di telefono.',
  },
  example: 'Esempio: {example}',
  preview: 'Letto come:',
  more: 'e {count} in più',
  extension: 'int.',
});
