import { registerFullLocale } from './index.js';

export default registerFullLocale('es', {
  problems: {
    'invalid-characters':
      '«{text}» no es solo un número de teléfono. Quite las palabras y los símbolos.',
    'too-short': 'A «{text}» le faltan dígitos. Escriba el número completo.',
    'too-long': 'A «{text}» le sobran dígitos. Revíselo y separe los números con comas.',
    'missing-area-code': 'A «{text}» le falta el código de área. Escriba el número completo.',
    ambiguous:
      '«{text}» se puede leer de dos formas. Escriba cada número completo y sepárelos con comas.',
    'no-such-number': 'El número «{text}» no existe. Revise el prefijo y los dígitos.',
    'unsupported-country':
      '«{text}» es de un país que no se admite aquí. Revise el prefijo del país.',
    extension: '«{text}» lleva una extensión, que no se admite aquí. Quite la extensión.',
    spreadsheet: '«{text}» perdió dígitos en una hoja de cálculo. Escriba el número completo.',
    'wrong-type': '«{text}» es un tipo de número que no se admite aquí. Escriba otro número.',
    'too-many': {
      one: 'Escriba solo {count} número. Quite «{text}».',
      other: 'Escriba como máximo {count} números. Quite «{text}».',
    },
    'too-few': {
      one: 'Escriba al menos {count} número.',
      other: 'Escriba al menos {count} números.',
    },
    'input-too-long': 'El texto es demasiado largo. Escriba menos números.',
    required: 'Escriba un número de teléfono.',
  },
  reasons: {
    'no-number': '«{text}» no contiene ningún teléfono. Quítelo.',
    remark: '«{text}» lleva una nota que no se puede guardar. Deje solo el número.',
    letters: '«{text}» tiene letras en lugar de dígitos. Escríbalo con dígitos.',
    link: '«{text}» es un enlace. Deje solo el número.',
    'service-number': '«{text}» es un número corto de servicio y no se puede guardar aquí.',
    shortened: '«{text}» parece abreviado. Escriba cada número completo.',
    'run-together': '«{text}» parece contener varios números. Sepárelos con comas.',
    'split-up': '«{text}» parece un solo número en varias partes. Únalas.',
    'unclear-extension': '«{text}» puede llevar una extensión. Elija cómo guardarlo.',
    'stray-prefix': 'Parece que sobra algo al principio de «{text}». Revise los primeros dígitos.',
    'which-city': '«{text}» puede llevar dos códigos de área. Añada el correcto.',
    'stray-character': '«{text}» tiene un carácter de más. Quítelo.',
    renumbered: '«{text}» sigue una numeración antigua. Use el número actual.',
    'unknown-code': 'El prefijo de «{text}» no se reconoce. Revíselo.',
    foreign: '«{text}» parece un número de otro país. Añada el prefijo del país.',
    'not-mobile': '«{text}» no es un número de móvil. Escriba un número de móvil.',
    'not-fixed-line': '«{text}» no es un número de teléfono fijo. Escriba un número fijo.',
  },
  forOneNumber: {
    'too-long': 'A «{text}» le sobran dígitos. Revise el número.',
    ambiguous:
      '«{text}» se puede leer de más de una forma. Escriba el número completo, con su prefijo.',
    'input-too-long': 'El texto es demasiado largo. Escriba un solo número de teléfono.',
    several: '«{text}» parece contener más de un número. Escriba solo uno.',
  },
  fromAbroad: '¿Es de otro país? Empiece por + y el prefijo del país.',
  fromAbroadBesideList:
    '¿Es de otro país? Elíjalo en la lista o empiece por + y el prefijo del país.',
  country: 'País',
  search: 'Buscar',
  noMatch: 'No se ha encontrado ningún país',
  close: 'Cerrar',
  use: 'Usar {text}',
  reachOffer:
    'Para llegar a este botón, pulse la flecha abajo al final del campo. Con Escape vuelve.',
  remove: 'Quitar',
  notOnlyNumbers: 'Aquí solo se pueden guardar números de teléfono. Quite el resto del texto.',
  keepOnly: { one: 'Dejar solo este número', other: 'Dejar solo estos {count} números' },
  example: 'Ejemplo: {example}',
  unchecked: 'No se han podido comprobar los números. Se enviarán tal como están escritos.',
  waiting: 'Comprobando el número antes de enviarlo…',
  preview: 'Se lee como:',
  more: 'y {count} más',
  extension: 'ext.',
});
