import { registerFullLocale } from './index.js';

export default registerFullLocale('ja', {
  problems: {
    'invalid-characters':
      '「{text}」に電話番号以外の文字があります。文字や記号を削除してください。',
    'too-short': '「{text}」は桁数が足りません。番号をすべて入力してください。',
    'too-long': '「{text}」は桁数が多すぎます。確認して、番号の間をカンマで区切ってください。',
    'missing-area-code': '「{text}」に市外局番がありません。番号をすべて入力してください。',
    ambiguous: '「{text}」は二通りに読めます。各番号を省略せず、カンマで区切ってください。',
    'no-such-number': '「{text}」という番号は存在しません。局番と数字を確認してください。',
    'unsupported-country': '「{text}」の国の番号は使えません。国番号を確認してください。',
    extension: '「{text}」に内線番号があります。ここでは使えないため削除してください。',
    spreadsheet: '「{text}」は表計算ソフトで桁が失われています。番号をすべて入力してください。',
    'wrong-type': '「{text}」の種類の番号は使えません。別の番号を入力してください。',
    'too-many': {
      other: '番号は{count}件までです。「{text}」を削除してください。',
    },
    'too-few': {
      other: '番号を{count}件以上入力してください。',
    },
    'input-too-long': '入力が長すぎます。番号を減らしてください。',
    required: '電話番号を入力してください。',
  },
  reasons: {
    'no-number': '「{text}」に電話番号がありません。削除してください。',
    remark: '「{text}」のメモは保存できません。番号だけを残してください。',
    letters: '「{text}」に数字の代わりに文字が入っています。数字で入力してください。',
    link: '「{text}」はリンクです。番号だけを残してください。',
    'service-number': '「{text}」は特番のため、ここには保存できません。',
    shortened: '「{text}」は省略されているようです。各番号をすべて入力してください。',
    'run-together': '「{text}」には複数の番号があるようです。カンマで区切ってください。',
    'split-up': '「{text}」は1つの番号が分かれているようです。つなげて入力してください。',
    'unclear-extension': '「{text}」には内線番号があるかもしれません。保存する形を選んでください。',
    'stray-prefix': '「{text}」の先頭に余分なものがあるようです。最初の数字を確認してください。',
    'which-city': '「{text}」は二つの市外局番に当てはまります。正しい市外局番を付けてください。',
    'stray-character': '「{text}」に余分な文字があります。削除してください。',
    renumbered: '「{text}」は変更前の番号です。現在の番号を入力してください。',
    'unknown-code': '「{text}」の局番が見つかりません。局番を確認してください。',
  },
  use: '{text} にする',
  remove: '削除',
  keepOnly: { other: 'この{count}件の番号だけを残す' },
  example: '例：{example}',
  unchecked: '番号を確認できませんでした。入力されたまま送信されます。',
  preview: '読み取り結果：',
  more: 'ほか{count}件',
  extension: '内線',
});
