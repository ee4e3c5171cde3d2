import { registerLocale } from './index.js';

export default registerLocale('pt', {
  problems: {
    'invalid-characters':
      '“{text}” não é só um número de telefone. Remova as palavras e os símbolos.',
    'too-short': 'Faltam dígitos em “{text}”. Escreva o número completo.',
    'too-long': '“{text}” tem dígitos a mais. Verifique e separe os números com vírgulas.',
    'missing-area-code': 'Falta o código de área em “{text}”. Escreva o número completo.',
    ambiguous:
      '“{text}” pode ser lido de duas formas. Escreva cada número completo e separe-os com vírgulas.',
    'no-such-number': 'O número “{text}” não existe. Verifique o código e os dígitos.',
    'unsupported-country':
      '“{text}” é de um país que não é permitido aqui. Verifique o código do país.',
    extension: '“{text}” tem um ramal, que não é permitido aqui. Remova o ramal.',
    spreadsheet: '“{text}” perdeu dígitos em uma planilha. Escreva o número completo.',
    'wrong-type': '“{text}” é um tipo de número que não é permitido aqui. Escreva outro número.',
    'too-many': {
      one: 'Escreva apenas {count} número. Remova “{text}”.',
      other: 'Escreva no máximo {count} números. Remova “{text}”.',
    },
    'too-few': {
      one: 'Escreva pelo menos {count} número.',
      other: 'Escreva pelo menos {count} números.',
    },
    'input-too-long': 'O texto é longo demais. Escreva menos números.',
    required: 'Escreva um número de telefone.',
  },
  example: 'Exemplo: {example}',
  preview: 'Lido como:',
  more: 'e mais {count}',
  extension: 'ramal',
});
