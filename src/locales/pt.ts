import { registerFullLocale, registerVariant, type FullLocale } from './index.js';

const brazilian: FullLocale = {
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
  fromAbroadBesideList: 'É de outro país? Escolha-o na lista ou comece com + e o código do país.',
  country: 'País',
  search: 'Pesquisar',
  noMatch: 'Nenhum país encontrado',
  close: 'Fechar',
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
};

const european: FullLocale = {
  ...brazilian,
  problems: {
    ...brazilian.problems,
    'missing-area-code': 'Falta o indicativo em “{text}”. Escreva o número completo.',
    'no-such-number': 'O número “{text}” não existe. Verifique o indicativo e os dígitos.',
    'unsupported-country':
      '“{text}” é de um país que não é permitido aqui. Verifique o indicativo do país.',
    extension: '“{text}” tem uma extensão, que não é permitida aqui. Remova a extensão.',
    spreadsheet: '“{text}” perdeu dígitos numa folha de cálculo. Escreva o número completo.',
    'input-too-long': 'O texto é demasiado longo. Escreva menos números.',
  },
  reasons: {
    ...brazilian.reasons,
    link: '“{text}” é uma ligação. Deixe só o número.',
    'unclear-extension': '“{text}” pode ter uma extensão. Escolha como guardar o número.',
    'which-city': '“{text}” pode ter dois indicativos. Acrescente o correto.',
    'stray-character': '“{text}” tem um carácter a mais. Remova-o.',
    'unknown-code': 'O indicativo de “{text}” é desconhecido. Verifique o indicativo.',
    foreign: '“{text}” parece ser um número de outro país. Acrescente o indicativo do país.',
    'not-mobile': '“{text}” não é um número de telemóvel. Escreva um número de telemóvel.',
  },
  forOneNumber: {
    ...brazilian.forOneNumber,
    ambiguous:
      '“{text}” pode ser lido de mais de uma forma. Escreva o número completo, com o indicativo.',
    'input-too-long': 'O texto é demasiado longo. Escreva um só número de telefone.',
  },
  fromAbroad: 'É de outro país? Comece com + e o indicativo do país.',
  fromAbroadBesideList:
    'É de outro país? Escolha-o na lista ou comece com + e o indicativo do país.',
  waiting: 'A verificar o número antes de enviar…',
  extension: 'ext.',
};

// Outside Brazil, Portuguese is written much as in Portugal.
registerVariant(
  'pt',
  ['pt-PT', 'pt-AO', 'pt-CH', 'pt-CV', 'pt-GW', 'pt-LU', 'pt-MO', 'pt-MZ', 'pt-ST', 'pt-TL'],
  european,
);

export default registerFullLocale('pt', brazilian);
