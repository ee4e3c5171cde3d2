import { registerFullLocale } from './index.js';

export default registerFullLocale('fr', {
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
  reasons: {
    'no-number': '«\u00a0{text}\u00a0» ne contient aucun numéro. Retirez ce texte.',
    remark:
      '«\u00a0{text}\u00a0» contient une remarque qui ne peut pas être enregistrée. Ne gardez que le numéro.',
    letters:
      '«\u00a0{text}\u00a0» contient des lettres à la place de chiffres. Saisissez-le en chiffres.',
    link: '«\u00a0{text}\u00a0» est un lien. Ne gardez que le numéro.',
    'service-number':
      '«\u00a0{text}\u00a0» est un numéro court, qui ne peut pas être enregistré ici.',
    shortened: '«\u00a0{text}\u00a0» semble abrégé. Saisissez chaque numéro en entier.',
    'run-together':
      '«\u00a0{text}\u00a0» semble contenir plusieurs numéros. Séparez-les par des virgules.',
    'split-up':
      '«\u00a0{text}\u00a0» semble être un seul numéro en plusieurs parties. Réunissez-les.',
    'unclear-extension':
      '«\u00a0{text}\u00a0» contient peut-être un numéro de poste. Choisissez comment l’enregistrer.',
    'stray-prefix':
      '«\u00a0{text}\u00a0» semble commencer par un élément en trop. Vérifiez les premiers chiffres.',
    'which-city': '«\u00a0{text}\u00a0» peut avoir deux indicatifs. Ajoutez le bon.',
    'stray-character': '«\u00a0{text}\u00a0» contient un caractère en trop. Supprimez-le.',
    renumbered: '«\u00a0{text}\u00a0» suit une ancienne numérotation. Utilisez le numéro actuel.',
    'unknown-code': 'L’indicatif de «\u00a0{text}\u00a0» est inconnu. Vérifiez-le.',
    foreign:
      '«\u00a0{text}\u00a0» semble être un numéro d’un autre pays. Ajoutez l’indicatif du pays.',
    'not-mobile':
      '«\u00a0{text}\u00a0» n’est pas un numéro de mobile. Saisissez un numéro de mobile.',
    'not-fixed-line':
      '«\u00a0{text}\u00a0» n’est pas un numéro de téléphone fixe. Saisissez un numéro fixe.',
  },
  forOneNumber: {
    'too-long': '«\u00a0{text}\u00a0» a trop de chiffres. Vérifiez le numéro.',
    ambiguous:
      '«\u00a0{text}\u00a0» peut se lire de plusieurs façons. Saisissez le numéro complet, avec son indicatif.',
    'input-too-long': 'Le texte est trop long. Saisissez un seul numéro de téléphone.',
    several: '«\u00a0{text}\u00a0» semble contenir plus d’un numéro. N’en saisissez qu’un.',
  },
  fromAbroad: 'Numéro d’un autre pays\u00a0? Commencez par + et l’indicatif du pays.',
  fromAbroadBesideList:
    'Numéro d’un autre pays\u00a0? Choisissez-le dans la liste, ou commencez par + et son indicatif.',
  country: 'Pays',
  search: 'Rechercher',
  noMatch: 'Aucun pays trouvé',
  close: 'Fermer',
  use: 'Utiliser {text}',
  reachOffer:
    'Pour atteindre ce bouton, appuyez sur la flèche du bas à la fin du champ. Échap permet de revenir.',
  remove: 'Retirer',
  notOnlyNumbers:
    'Seuls des numéros de téléphone peuvent être enregistrés ici. Supprimez le reste du texte.',
  keepOnly: { one: 'Ne garder que ce numéro', other: 'Ne garder que ces {count} numéros' },
  example: 'Exemple\u00a0: {example}',
  unchecked: 'Les numéros n’ont pas pu être vérifiés. Ils seront envoyés tels quels.',
  waiting: 'Vérification du numéro avant l’envoi…',
  preview: 'Lu comme\u00a0:',
  more: 'et {count} de plus',
  extension: 'poste',
});
