import { registerFullLocale } from './index.js';

export default registerFullLocale('zh', {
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
  reasons: {
    'no-number': '“{text}”中没有电话号码。请删除。',
    remark: '“{text}”含有无法保存的备注。请只保留号码。',
    letters: '“{text}”中用字母代替了数字。请改用数字。',
    link: '“{text}”是链接。请只保留号码。',
    'service-number': '“{text}”是服务短号，无法在此保存。',
    shortened: '“{text}”像是简写。请写全每个号码。',
    'run-together': '“{text}”像是多个号码。请用逗号分隔。',
    'split-up': '“{text}”像是被拆开的一个号码。请连起来写。',
    'unclear-extension': '“{text}”可能含有分机号。请选择保存方式。',
    'stray-prefix': '“{text}”开头似乎有多余内容。请核对前几位。',
    'which-city': '“{text}”没有区号，可能属于两个城市。请加上区号。',
    'unknown-code': '无法识别“{text}”的区号。请核对。',
  },
  use: '改为 {text}',
  remove: '删除',
  example: '示例：{example}',
  preview: '识别为：',
  more: '另有 {count} 项',
  extension: '分机',
});
