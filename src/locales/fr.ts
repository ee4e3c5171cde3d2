import { registerLocale } from './index.js';

export default registerLocale('fr', {
  problems: {
    'invalid-characters':
      '«\u00a0{text}\u00a0» n’est pas seulement un numéro. Retirez les mots et les symboles.',
    'too-short': 'Il manque des chiffres à «\u00a0{text}\u00a0». Saisissez le numéro complet.',
    'too-long':
      '«\u00a0{text}\u00a0» a trop de chiffres. Vérifiez-le et séparez les numéros par des virgules.',
    'missing-area-code':
      'Il manque l’indicatif à «\u00a0{text}\u00a0». Saisissez le numéro complet.',
    ambiguous:
      '«\u00a0{text}\u00a0» peut se lire de deux façons. Saisissez chaque numéro en entier, avec des virgules.',
    'no-such-number':
      'Le numéro «\u00a0{text}\u00a0» n’existe pas. Vérifiez l’indicatif et les chiffres.',
    'unsupported-country':
      '«\u00a0{text}\u00a0» provient d’un pays non accepté ici. Vérifiez l’indicatif du pays.',
    extension:
      '«\u00a0{text}\u00a0» comporte un numéro de poste, non accepté ici. Retirez le poste.',
    spreadsheet:
      '«\u00a0{text}\u00a0» a perdu des chiffres dans un tableur. Saisissez le numéro complet.',
    'wrong-type':
      '«\u00a0{text}\u00a0» est un type de numéro non accepté ici. Saisissez un autre numéro.',
    'too-many': {
      one: 'Saisissez au plus {count} numéro. Retirez «\u00a0{text}\u00a0».',
      other: 'Saisissez au plus {count} numéros. Retirez «\u00a0{text}\u00a0».',
    },
    'too-few': {
      one: 'Saisissez au moins {count} numéro.',
      other: 'Saisissez au moins {count} numéros.',
    },
    'input-too-long': 'Le texte est trop long. Saisissez moins de numéros.',
    required: 'Saisissez un numéro de téléphone.',
  },
  example: 'Exemple\u00a0: {example}',
  preview: 'Lu comme\u00a0:',
  more: 'et {count} de plus',
  extension: 'poste',
});
