import { registerLocale } from './index.js';

export default registerLocale('zh', {
  problems: {
    'invalid-characters': '“{text}”含有号码以外的内容。请删除文字和符号。',
    'too-short': '“{text}”位数不足。请输入完整号码。',
    'too-long': '“{text}”位数过多。请核对，并用逗号分隔各个号码。',
    'missing-area-code': '“{text}”缺少区号。请输入完整号码。',
    ambiguous: '“{text}”有两种读法。请写全每个号码，并用逗号分隔。',
    'no-such-number': '号码“{text}”不存在。请核对区号和数字。',
    'unsupported-country': '此处不接受“{text}”所属国家或地区的号码。请核对国际区号。',
    extension: '“{text}”含有分机号，此处不接受。请删除分机号。',
    spreadsheet: '“{text}”在电子表格中丢失了部分数字。请输入完整号码。',
    'wrong-type': '此处不接受“{text}”这类号码。请输入其他号码。',
    'too-many': {
      other: '最多输入 {count} 个号码。请删除“{text}”。',
    },
    'too-few': {
      other: '请至少输入 {count} 个号码。',
    },
    'input-too-long': '内容过长。请减少号码数量。',
    required: '请输入电话号码。',
  },
  example: '示例：{example}',
  preview: '识别为：',
  more: '另有 {count} 项',
  extension: '分机',
});
