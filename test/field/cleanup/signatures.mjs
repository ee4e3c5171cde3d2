// Mail signatures in several languages. The phones are written from their digits here, with no help from the product.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const digits = (length) =>
  fc
    .array(fc.integer({ min: 0, max: 9 }), { minLength: length, maxLength: length })
    .map((all) => all.join(''));
const fill = (mask, all) => {
  const rest = [...all];
  return mask.replace(/#/g, () => rest.shift());
};

const RUSSIAN = {
  greetings: ['С уважением,', 'Всего доброго!'],
  names: ['Иван Петров', 'Ольга Т. Смирнова', 'Пётр'],
  titles: [
    'Менеджер по продажам',
    'ООО «Ромашка», отдел закупок',
    'Пн-Пт 9:00-18:00',
    'ИНН 7707083893',
  ],
  streets: [
    'ул. Тверская, N',
    'ул. Ленина, д. N, стр. 2, оф. 305',
    'пр. Мира N/1',
    'Невский проспект, Nа',
    'TOWN, ул. Садовая, N',
  ],
  labels: ['Тел.:', 'Моб.:', 'Раб.', 'Приёмная:', 'т/ф', 'WhatsApp'],
  extensions: [' доб. E', ', доб. E', ' (доб. E)'],
};
const inRussia = (town, postcode) => ({
  ...RUSSIAN,
  streets: RUSSIAN.streets.map((street) => street.replace('TOWN', town)),
  towns: [
    `${postcode}, ${town}`,
    `${postcode}, г. ${town}`,
    `${postcode} ${town}`,
    `Россия, ${town}, ${postcode}`,
    `г. ${town} ${postcode}`,
  ],
});
const RUSSIAN_MOBILE = ['7916', 7, '+7 916 ###-##-##', '8 (916) ### ## ##', '8916#######'];
const ENGLISH = {
  greetings: ['Best regards,', 'Thanks'],
  names: ['Anna Example', 'John F. Smith'],
  titles: ['Head of Sales | Example Ltd', 'VP, Research & Design', 'Mon-Fri 9am to 5pm'],
  labels: ['Tel:', 'Office:', 'M:', 'Direct', 'Phone'],
  extensions: [' ext. E', ' xE', ', ext E'],
};

/** Each line of `phones` has the first digits of a stored number, how many follow, and its spellings. */
const PLACES = {
  Moscow: {
    ...inRussia('Москва', '125009'),
    options: [
      { phoneCode: '7495' },
      { phoneCode: '7495, 7499' },
      { phoneCode: '7495', country: 'RU' },
    ],
    phones: [
      RUSSIAN_MOBILE,
      ['7495722', 4, '+7 495 722-##-##', '(495) 722-##-##', '722-##-##', '722####'],
    ],
  },
  Petersburg: {
    ...inRussia('Санкт-Петербург', '191186'),
    options: [{ phoneCode: '7812' }],
    phones: [RUSSIAN_MOBILE, ['7812315', 4, '8 (812) 315-##-##', '315-##-##', '315 ## ##']],
  },
  Omsk: {
    ...inRussia('Омск', '644099'),
    options: [{ phoneCode: '73812' }],
    phones: [RUSSIAN_MOBILE, ['7381222', 4, '+7 (3812) 22-##-##', '22-##-##', '22####']],
  },
  Britain: {
    ...ENGLISH,
    options: [{ country: 'GB' }],
    streets: ['N Baker Street', 'Flat 3, NB High Road', 'N, Station Road'],
    towns: ['London NW1 6XE', 'Leeds, LS1 4AP'],
    phones: [
      ['447400', 6, '07400 ######', '+44 (0)7400 ######'],
      ['44207946', 4, '020 7946 ####', '+44 20 7946 ####'],
    ],
  },
  America: {
    ...ENGLISH,
    options: [{ country: 'US' }],
    streets: [
      'N00 Main St, Suite 200',
      '1600 15th Street',
      'N Fifth Avenue, Apt #4',
      '12345 Ocean Blvd',
    ],
    towns: ['Springfield, IL 62704', 'New York, NY 10118-0110'],
    phones: [['1212736', 4, '(212) 736-####', '212.736.####', '+1 212-736-####']],
  },
  India: {
    ...ENGLISH,
    options: [{ country: 'IN' }],
    streets: ['N, MG Road', 'Plot No. N, Sector 18'],
    towns: ['Mumbai - 400001', 'Bengaluru 560 001'],
    phones: [
      ['9198765', 5, '+91 98765 #####', '098765#####'],
      ['91222345', 4, '022 2345 ####'],
    ],
  },
  Germany: {
    greetings: ['Mit freundlichen Grüßen', 'Viele Grüße,'],
    names: ['Dr. Jörg Müller', 'i. A. Anna Schmidt'],
    titles: [
      'Vertrieb, Beispiel GmbH & Co. KG',
      'Amtsgericht Berlin HRB 123456',
      'Mo-Fr 8-12 13-17',
    ],
    labels: ['Tel.', 'Mobil:', 'Büro:', 'T', 'Fax'],
    extensions: [' Durchwahl E', ' DW E'],
    options: [{ country: 'DE' }, { country: 'DE', phoneCode: '4930' }],
    streets: ['Hauptstraße N', 'Am Markt Na', 'Berliner Str. N-14'],
    towns: ['10115 Berlin', 'D-80331 München', '01067 Dresden', 'Ring 5 · 60311 Frankfurt am Main'],
    phones: [
      ['49171', 7, '0171 #######', '+49 171 #######'],
      ['4930234', 5, '030 234#####', '+49 (0)30 234#####'],
    ],
  },
  France: {
    greetings: ['Cordialement,', 'Bien à vous'],
    names: ['Élodie Martin', 'Jean-Luc Le Gall'],
    titles: ['Responsable des ventes', 'Société Exemple et Fils'],
    labels: ['Tél. :', 'Portable :', 'Bureau'],
    extensions: [' poste E', ' (poste E)'],
    options: [{ country: 'FR' }],
    streets: ['N rue de la Paix', 'N bis avenue Victor Hugo', 'N, boulevard Voltaire'],
    towns: ['75002 Paris', '69003 Lyon Cedex 03'],
    phones: [
      ['33612', 6, '06 12 ## ## ##', '+33 6 12 ## ## ##'],
      ['33142', 6, '01.42.##.##.##'],
    ],
  },
  Spain: {
    greetings: ['Un saludo,'],
    names: ['María Pérez y Gómez'],
    titles: ['Jefa de ventas'],
    labels: ['Tel.', 'Móvil:', 'Oficina:'],
    extensions: [' ext. E'],
    options: [{ country: 'ES' }],
    streets: ['Calle Mayor, N, 3º B', 'Avda. Diagonal N'],
    towns: ['28013 Madrid', '08019, Barcelona'],
    phones: [
      ['34612', 6, '612 ### ###', '+34 612 ## ## ##'],
      ['34912', 6, '912 ### ###'],
    ],
  },
};

const ONLINE = [
  [
    'Skype: ivan1234567',
    'Skype: live:anna_221625',
    'Telegram: @ivan_1985',
    'Skype: a.petrov.7221625',
    'ICQ 48151623',
  ],
  ['ivan1234567@example.com', 'E-mail: anna@example.org'],
  ['www.example.com', 'https://example.com/team/1234567'],
];

/** A line with a phone, and the numbers that it means: each is its digits and its extension. */
const phoneLine = ({ phones, labels, extensions }) =>
  oneOf(...phones).chain(([start, length, ...masks]) =>
    fc
      .record({
        // Endings that are hours, or that lie next to the number, would make other questions.
        rest: fc.tuple(digits(length - 2), oneOf('25', '47', '63')).map((both) => both.join('')),
        mask: oneOf(...masks),
        label: oneOf(...labels),
        tail: oneOf('', '', '', 'ending', 'extension'),
        extension: oneOf(...extensions),
      })
      .map(({ rest, mask, label, tail, extension }) => {
        const line = `${label} ${fill(mask, rest)}`;
        const number = start + rest;
        const isLocal = mask.replace(/[^#\d]/g, '').length <= 7;
        if (tail === 'extension')
          return {
            line: line + extension.replace('E', '123'),
            isLocal,
            tail,
            calls: [[number, '123']],
          };
        if (tail === 'ending')
          return {
            line: `${line}/98`,
            isLocal,
            tail,
            calls: [[number], [`${number.slice(0, -2)}98`]],
          };
        return { line, isLocal, calls: [[number]] };
      }),
  );

const maybe = (lines) => fc.option(oneOf(...lines), { freq: 3 });

export const signature = oneOf(...Object.values(PLACES)).chain((place) =>
  fc
    .record({
      options: oneOf(...place.options),
      extensions: fc.boolean(),
      separator: oneOf('\n', ', '),
      house: fc.integer({ min: 1, max: 99 }),
      words: fc.tuple(
        ...[place.greetings, place.names, place.streets, place.towns].map((lines) =>
          oneOf(...lines),
        ),
        ...[place.titles, ...ONLINE].map(maybe),
      ),
      phones: fc.uniqueArray(phoneLine(place), {
        minLength: 1,
        maxLength: 3,
        selector: ({ calls }) => calls[0][0].slice(0, -2),
      }),
    })
    .chain(({ options, extensions, separator, house, words, phones }) => {
      const worded = words
        .filter(Boolean)
        .map((line) => ({ line: line.replace(/\bN(?=[^a-zA-Z]|[aB]\b|$)/, house) }));
      const all = [...worded, ...phones];
      return fc.shuffledSubarray(all, { minLength: all.length }).map((lines) => ({
        // As a one-line box takes a paste.
        text: lines
          .map(({ line }) => (separator === '\n' ? line : line.replace(/,$/, '')))
          .join(separator),
        options: { ...options, extensions },
        isMultiline: separator === '\n',
        phones: lines.filter(({ calls }) => calls),
      }));
    }),
);
