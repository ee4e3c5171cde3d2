import { registerFullLocale } from './index.js';

export default registerFullLocale('ko', {
  problems: {
    'invalid-characters': '“{text}”에 번호가 아닌 내용이 있습니다. 글자와 기호를 지우세요.',
    'too-short': '“{text}”의 자릿수가 부족합니다. 전체 번호를 입력하세요.',
    'too-long': '“{text}”의 자릿수가 너무 많습니다. 확인한 뒤 번호 사이를 쉼표로 구분하세요.',
    'missing-area-code': '“{text}”에 지역번호가 없습니다. 전체 번호를 입력하세요.',
    ambiguous: '“{text}”: 여러 가지로 읽힙니다. 각 번호를 지역번호와 함께 모두 입력하세요.',
    'no-such-number': '“{text}”: 없는 번호입니다. 지역번호와 숫자를 확인하세요.',
    'unsupported-country': '“{text}”: 이 국가의 번호는 사용할 수 없습니다. 국가번호를 확인하세요.',
    extension: '“{text}”에 내선번호가 있습니다. 여기서는 사용할 수 없으니 지우세요.',
    spreadsheet: '“{text}”의 일부 숫자가 스프레드시트에서 사라졌습니다. 전체 번호를 입력하세요.',
    'wrong-type': '“{text}”: 이 종류의 번호는 사용할 수 없습니다. 다른 번호를 입력하세요.',
    'too-many': {
      other: '번호는 {count}개까지 입력할 수 있습니다. “{text}” 부분을 지우세요.',
    },
    'too-few': {
      other: '번호를 {count}개 이상 입력하세요.',
    },
    'input-too-long': '내용이 너무 깁니다. 번호 수를 줄이세요.',
    required: '전화번호를 입력하세요.',
  },
  reasons: {
    'no-number': '“{text}”에 전화번호가 없습니다. 지우세요.',
    remark: '“{text}”의 메모는 저장할 수 없습니다. 번호만 남기세요.',
    letters: '“{text}”에 숫자 대신 글자가 있습니다. 숫자로 입력하세요.',
    link: '“{text}”: 링크입니다. 번호만 남기세요.',
    'service-number': '“{text}”: 특수번호는 여기에 저장할 수 없습니다.',
    shortened: '“{text}”: 줄여 쓴 것 같습니다. 각 번호를 모두 입력하세요.',
    'run-together': '“{text}”에 번호가 여러 개 있는 것 같습니다. 쉼표로 구분하세요.',
    'split-up': '“{text}”은(는) 번호 하나가 나뉜 것 같습니다. 이어서 입력하세요.',
    'unclear-extension': '“{text}”에 내선번호가 있을 수 있습니다. 저장할 형태를 선택하세요.',
    'stray-prefix': '“{text}”의 앞부분에 불필요한 내용이 있는 것 같습니다. 앞자리를 확인하세요.',
    'which-city': '“{text}”: 지역번호가 없어 두 지역에 해당합니다. 지역번호를 추가하세요.',
    'unknown-code': '“{text}”의 지역번호를 알 수 없습니다. 확인하세요.',
  },
  use: '{text} 사용',
  remove: '삭제',
  example: '예: {example}',
  preview: '인식 결과:',
  more: '외 {count}개',
  extension: '내선',
});
