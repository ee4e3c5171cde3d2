import { registerFullLocale } from './index.js';

export default registerFullLocale('pt', {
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
  reasons: {
    'no-number': '“{text}” não contém um número de telefone. Remova esse texto.',
    remark: '“{text}” tem uma observação que não pode ser guardada. Deixe só o número.',
    letters: '“{text}” tem letras no lugar de dígitos. Escreva só com dígitos.',
    link: '“{text}” é um link. Deixe só o número.',
    'service-number': '“{text}” é um número curto de serviço e não pode ser guardado aqui.',
    shortened: '“{text}” parece abreviado. Escreva cada número completo.',
    'run-together': '“{text}” parece conter vários números. Separe-os com vírgulas.',
    'split-up': '“{text}” parece ser um só número em várias partes. Junte-as.',
    'unclear-extension': '“{text}” pode ter um ramal. Escolha como guardar o número.',
    'stray-prefix':
      'Parece haver algo a mais no início de “{text}”. Verifique os primeiros dígitos.',
    'which-city': '“{text}” pode ter dois códigos de área. Acrescente o correto.',
    'stray-character': '“{text}” tem um caractere a mais. Remova-o.',
    renumbered: '“{text}” segue uma numeração antiga. Use o número atual.',
    'unknown-code': 'O código de “{text}” é desconhecido. Verifique o código.',
    foreign: '“{text}” parece ser um número de outro país. Acrescente o código do país.',
    'not-mobile': '“{text}” não é um número de celular. Escreva um número de celular.',
    'not-fixed-line': '“{text}” não é um número de telefone fixo. Escreva um número fixo.',
  },
  forOneNumber: {
    'too-long': '“{text}” tem dígitos a mais. Verifique o número.',
    ambiguous:
      '“{text}” pode ser lido de mais de uma forma. Escreva o número completo, com o código.',
    'input-too-long': 'O texto é longo demais. Escreva um só número de telefone.',
    several: '“{text}” parece conter mais de um número. Escreva apenas um.',
  },
  fromAbroad: 'É de outro país? Comece com + e o código do país.',
  country: 'País',
  use: 'Usar {text}',
  reachOffer:
    'Para chegar a este botão, use a seta para baixo no fim do campo. Esc volta ao campo.',
  remove: 'Remover',
  notOnlyNumbers: 'Aqui só é possível guardar números de telefone. Remova o resto do texto.',
  keepOnly: { one: 'Manter só este número', other: 'Manter só estes {count} números' },
  example: 'Exemplo: {example}',
  unchecked: 'Não foi possível verificar os números. Serão enviados como estão escritos.',
  waiting: 'Verificando o número antes de enviar…',
  preview: 'Lido como:',
  more: 'e mais {count}',
  extension: 'ramal',
});
