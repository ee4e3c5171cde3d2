import { registerFullLocale } from './index.js';

export default registerFullLocale(
  'zh-Hant',
  {
    problems: {
      'invalid-characters': '「{text}」含有號碼以外的內容。請刪除文字和符號。',
      'too-short': '「{text}」位數不足。請輸入完整號碼。',
      'too-long': '「{text}」位數過多。請檢查，並用逗號分隔各個號碼。',
      'missing-area-code': '「{text}」缺少區碼。請輸入完整號碼。',
      ambiguous: '「{text}」有多種讀法。請完整寫出每個號碼及區碼。',
      'no-such-number': '號碼「{text}」不存在。請檢查區碼和數字。',
      'unsupported-country': '此處不接受「{text}」所屬國家或地區的號碼。請檢查國碼。',
      extension: '「{text}」含有分機號碼，此處不接受。請刪除分機號碼。',
      spreadsheet: '「{text}」在試算表中遺失了部分數字。請輸入完整號碼。',
      'wrong-type': '此處不接受「{text}」這類號碼。請輸入其他號碼。',
      'too-many': {
        other: '最多輸入 {count} 個號碼。請刪除「{text}」。',
      },
      'too-few': {
        other: '請至少輸入 {count} 個號碼。',
      },
      'input-too-long': '內容過長。請減少號碼數量。',
      required: '請輸入電話號碼。',
    },
    reasons: {
      'no-number': '「{text}」中沒有電話號碼。請刪除。',
      remark: '「{text}」含有無法儲存的備註。請只保留號碼。',
      letters: '「{text}」中以字母代替了數字。請改用數字。',
      link: '「{text}」是連結。請只保留號碼。',
      'service-number': '「{text}」是服務簡碼，無法在此儲存。',
      shortened: '「{text}」似乎是簡寫。請完整寫出每個號碼。',
      'run-together': '「{text}」似乎是多個號碼。請用逗號分隔。',
      'split-up': '「{text}」似乎是被拆開的一個號碼。請連起來寫。',
      'unclear-extension': '「{text}」可能含有分機號碼。請選擇儲存方式。',
      'stray-prefix': '「{text}」開頭似乎有多餘內容。請檢查前幾碼。',
      'which-city': '「{text}」沒有區碼，可能屬於兩個城市。請加上區碼。',
      'unknown-code': '無法辨識「{text}」的區碼。請檢查。',
    },
    use: '改為 {text}',
    remove: '刪除',
    keepOnly: { other: '只保留這 {count} 個號碼' },
    example: '範例：{example}',
    preview: '辨識為：',
    more: '另有 {count} 項',
    extension: '分機',
  },
  ['zh-TW', 'zh-HK', 'zh-MO'],
);
