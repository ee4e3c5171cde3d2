import { registerFullLocale } from './index.js';

export default registerFullLocale('vi', {
  problems: {
    'invalid-characters': '“{text}” không chỉ có số điện thoại. Hãy xóa chữ và ký hiệu.',
    'too-short': '“{text}” bị thiếu chữ số. Hãy nhập đầy đủ số.',
    'too-long': '“{text}” bị thừa chữ số. Hãy kiểm tra và ngăn cách các số bằng dấu phẩy.',
    'missing-area-code': '“{text}” thiếu mã vùng. Hãy nhập đầy đủ số.',
    ambiguous: '“{text}” có thể hiểu theo nhiều cách. Hãy viết đầy đủ từng số, kèm mã vùng.',
    'no-such-number': 'Số “{text}” không tồn tại. Hãy kiểm tra mã và các chữ số.',
    'unsupported-country':
      '“{text}” thuộc quốc gia không được chấp nhận ở đây. Hãy kiểm tra mã quốc gia.',
    extension: '“{text}” có số máy lẻ, không được chấp nhận ở đây. Hãy xóa số máy lẻ.',
    spreadsheet: '“{text}” đã bị mất chữ số trong bảng tính. Hãy nhập đầy đủ số.',
    'wrong-type': 'Loại số như “{text}” không được chấp nhận ở đây. Hãy nhập số khác.',
    'too-many': {
      other: 'Chỉ nhập tối đa {count} số. Hãy xóa “{text}”.',
    },
    'too-few': {
      other: 'Hãy nhập ít nhất {count} số.',
    },
    'input-too-long': 'Nội dung quá dài. Hãy nhập ít số hơn.',
    required: 'Hãy nhập số điện thoại.',
  },
  reasons: {
    'no-number': '“{text}” không có số điện thoại. Hãy xóa đi.',
    remark: '“{text}” có ghi chú không thể lưu. Hãy chỉ giữ lại số.',
    letters: '“{text}” có chữ cái thay cho chữ số. Hãy viết bằng chữ số.',
    link: '“{text}” là một liên kết. Hãy chỉ giữ lại số.',
    'service-number': '“{text}” là số dịch vụ ngắn, không thể lưu ở đây.',
    shortened: '“{text}” có vẻ được viết tắt. Hãy viết đầy đủ từng số.',
    'run-together': '“{text}” có vẻ gồm nhiều số. Hãy ngăn cách bằng dấu phẩy.',
    'split-up': '“{text}” có vẻ là một số bị tách thành nhiều phần. Hãy viết liền lại.',
    'unclear-extension': '“{text}” có thể có số máy lẻ. Hãy chọn cách lưu.',
    'stray-prefix': 'Phần đầu của “{text}” có vẻ bị thừa. Hãy kiểm tra các chữ số đầu.',
    'which-city': '“{text}” khớp với hai mã vùng. Hãy thêm mã đúng.',
    'stray-character': '“{text}” có ký tự thừa. Hãy xóa ký tự đó.',
    renumbered: '“{text}” là số trước khi đổi đầu số. Hãy dùng số hiện nay.',
    'unknown-code': 'Không nhận ra mã của “{text}”. Hãy kiểm tra lại.',
  },
  use: 'Dùng {text}',
  remove: 'Xóa',
  keepOnly: { other: 'Chỉ giữ {count} số này' },
  example: 'Ví dụ: {example}',
  unchecked: 'Hiện chưa kiểm tra được các số. Các số sẽ được gửi đúng như đã nhập.',
  preview: 'Được hiểu là:',
  more: 'và {count} mục khác',
  extension: 'nhánh',
});
