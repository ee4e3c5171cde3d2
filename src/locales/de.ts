import { registerFullLocale } from './index.js';

export default registerFullLocale('de', {
  problems: {
    'invalid-characters':
      '„{text}“ enthält unzulässige Zeichen. Entfernen Sie Wörter und Sonderzeichen.',
    'too-short': '„{text}“ hat zu wenige Ziffern. Geben Sie die ganze Nummer ein.',
    'too-long':
      '„{text}“ hat zu viele Ziffern. Prüfen Sie die Eingabe und trennen Sie Nummern mit Kommas.',
    'missing-area-code': 'Bei „{text}“ fehlt die Vorwahl. Geben Sie die ganze Nummer ein.',
    ambiguous:
      '„{text}“ ist mehrdeutig. Schreiben Sie jede Nummer aus und trennen Sie sie mit Kommas.',
    'no-such-number': 'Die Nummer „{text}“ gibt es nicht. Prüfen Sie Vorwahl und Ziffern.',
    'unsupported-country':
      '„{text}“ gehört zu einem Land, das hier nicht zulässig ist. Prüfen Sie die Ländervorwahl.',
    extension:
      '„{text}“ enthält eine Durchwahl, die hier nicht zulässig ist. Entfernen Sie die Durchwahl.',
    spreadsheet:
      'Bei „{text}“ hat eine Tabellenkalkulation Ziffern verloren. Geben Sie die ganze Nummer ein.',
    'wrong-type':
      'Nummern wie „{text}“ sind hier nicht zulässig. Geben Sie eine andere Nummer ein.',
    'too-many': {
      one: 'Geben Sie nur {count} Nummer ein. Entfernen Sie „{text}“.',
      other: 'Geben Sie höchstens {count} Nummern ein. Entfernen Sie „{text}“.',
    },
    'too-few': {
      one: 'Geben Sie mindestens {count} Nummer ein.',
      other: 'Geben Sie mindestens {count} Nummern ein.',
    },
    'input-too-long': 'Der Text ist zu lang. Geben Sie weniger Nummern ein.',
    required: 'Geben Sie eine Telefonnummer ein.',
  },
  reasons: {
    'no-number': '„{text}“ enthält keine Telefonnummer. Entfernen Sie den Eintrag.',
    remark:
      '„{text}“ enthält eine Anmerkung, die nicht gespeichert werden kann. Lassen Sie nur die Nummer stehen.',
    letters: 'In „{text}“ stehen Buchstaben statt Ziffern. Schreiben Sie die Nummer in Ziffern.',
    link: '„{text}“ ist ein Link. Lassen Sie nur die Nummer stehen.',
    'service-number': '„{text}“ ist eine Kurzwahl und kann hier nicht gespeichert werden.',
    shortened: '„{text}“ scheint abgekürzt zu sein. Schreiben Sie jede Nummer aus.',
    'run-together': '„{text}“ sieht nach mehreren Nummern aus. Trennen Sie sie mit Kommas.',
    'split-up':
      '„{text}“ sieht nach einer Nummer in mehreren Teilen aus. Schreiben Sie sie zusammen.',
    'unclear-extension':
      '„{text}“ enthält vielleicht eine Durchwahl. Wählen Sie, was gespeichert werden soll.',
    'stray-prefix':
      'Am Anfang von „{text}“ scheint etwas zu viel zu sein. Prüfen Sie die ersten Ziffern.',
    'which-city': '„{text}“ passt zu zwei Vorwahlen. Ergänzen Sie die richtige.',
    'stray-character': '„{text}“ enthält ein überzähliges Zeichen. Entfernen Sie es.',
    renumbered: '„{text}“ folgt einer früheren Nummerierung. Verwenden Sie die heutige Nummer.',
    'unknown-code': 'Die Vorwahl von „{text}“ ist unbekannt. Prüfen Sie sie.',
    foreign:
      '„{text}“ sieht nach einer Nummer aus einem anderen Land aus. Ergänzen Sie die Ländervorwahl.',
    'not-mobile': '„{text}“ ist keine Mobilfunknummer. Geben Sie eine Mobilfunknummer ein.',
    'not-fixed-line': '„{text}“ ist keine Festnetznummer. Geben Sie eine Festnetznummer ein.',
  },
  forOneNumber: {
    'too-long': '„{text}“ hat zu viele Ziffern. Prüfen Sie die Nummer.',
    ambiguous: '„{text}“ ist mehrdeutig. Geben Sie die ganze Nummer mit Vorwahl ein.',
    'input-too-long': 'Der Text ist zu lang. Geben Sie nur eine Telefonnummer ein.',
    several: '„{text}“ sieht nach mehr als einer Nummer aus. Geben Sie nur eine ein.',
  },
  fromAbroad: 'Aus einem anderen Land? Beginnen Sie mit + und der Ländervorwahl.',
  fromAbroadBesideList:
    'Aus einem anderen Land? Wählen Sie es in der Liste oder beginnen Sie mit + und der Ländervorwahl.',
  country: 'Land',
  search: 'Suchen',
  noMatch: 'Kein Land gefunden',
  close: 'Schließen',
  use: '{text} übernehmen',
  reachOffer:
    'Diese Schaltfläche erreichen Sie mit Pfeil nach unten am Ende des Feldes. Escape führt zurück.',
  remove: 'Entfernen',
  notOnlyNumbers:
    'Hier können nur Telefonnummern gespeichert werden. Entfernen Sie den übrigen Text.',
  keepOnly: { one: 'Nur diese Nummer behalten', other: 'Nur diese {count} Nummern behalten' },
  example: 'Beispiel: {example}',
  unchecked: 'Die Nummern konnten gerade nicht geprüft werden. Sie werden wie eingegeben gesendet.',
  waiting: 'Die Nummer wird vor dem Senden geprüft…',
  preview: 'Erkannt:',
  more: 'und {count} weitere',
  extension: 'Durchwahl',
});
