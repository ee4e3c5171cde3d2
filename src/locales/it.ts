import { registerFullLocale } from './index.js';

export default registerFullLocale('it', {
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
  reasons: {
    'no-number': '«{text}» non contiene un numero di telefono. Toglilo.',
    remark: '«{text}» contiene una nota che non si può salvare. Lascia solo il numero.',
    letters: '«{text}» ha lettere al posto delle cifre. Scrivilo in cifre.',
    link: '«{text}» è un link. Lascia solo il numero.',
    'service-number': '«{text}» è un numero breve di servizio e qui non si può salvare.',
    shortened: '«{text}» sembra abbreviato. Scrivi ogni numero per intero.',
    'run-together': '«{text}» sembra contenere più numeri. Separali con una virgola.',
    'split-up': '«{text}» sembra un solo numero diviso in più parti. Uniscile.',
    'unclear-extension': '«{text}» potrebbe contenere un interno. Scegli come salvarlo.',
    'stray-prefix':
      'All’inizio di «{text}» sembra esserci qualcosa di troppo. Controlla le prime cifre.',
    'which-city': '«{text}» può avere due prefissi. Aggiungi quello giusto.',
    'stray-character': '«{text}» contiene un carattere di troppo. Rimuovilo.',
    renumbered: '«{text}» segue una vecchia numerazione. Usa il numero attuale.',
    'unknown-code': 'Il prefisso di «{text}» è sconosciuto. Controllalo.',
    foreign: '«{text}» sembra un numero di un altro paese. Aggiungi il prefisso internazionale.',
    'not-mobile': '«{text}» non è un numero di cellulare. Inserisci un numero di cellulare.',
    'not-fixed-line': '«{text}» non è un numero fisso. Inserisci un numero fisso.',
  },
  forOneNumber: {
    'too-long': '«{text}» ha troppe cifre. Controlla il numero.',
    ambiguous: '«{text}» si può leggere in più modi. Scrivi il numero completo, con il prefisso.',
    'input-too-long': 'Il testo è troppo lungo. Inserisci un solo numero di telefono.',
    several: '«{text}» sembra contenere più di un numero. Inseriscine solo uno.',
  },
  fromAbroad: 'È di un altro paese? Inizia con + e il prefisso internazionale.',
  fromAbroadBesideList:
    'È di un altro paese? Sceglilo dall’elenco o inizia con + e il prefisso internazionale.',
  country: 'Paese',
  search: 'Cerca',
  noMatch: 'Nessun paese trovato',
  close: 'Chiudi',
  use: 'Usa {text}',
  reachOffer:
    'Per raggiungere questo pulsante, premi Freccia giù alla fine del campo. Con Esc torni indietro.',
  remove: 'Togli',
  notOnlyNumbers: 'Qui si possono salvare solo numeri di telefono. Rimuovi il resto del testo.',
  keepOnly: { one: 'Tieni solo questo numero', other: 'Tieni solo questi {count} numeri' },
  example: 'Esempio: {example}',
  unchecked: 'Non è stato possibile verificare i numeri. Saranno inviati così come sono.',
  waiting: 'Verifica del numero prima dell’invio…',
  preview: 'Letto come:',
  more: 'e {count} in più',
  extension: 'int.',
});
