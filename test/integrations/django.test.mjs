import { deepStrictEqual, ok } from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { it } from 'node:test';
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { formatPhones, parsePhones } from '../../dist/core/index.js';
import '../../dist/international/index.js';
import * as any from '../laws/generators.js';
import { inEachEngine, inOneEngine, serve } from '../support/pages.mjs';
import { freePort, until } from '../support/waiting.mjs';

const python = process.env.PYTHON ?? 'python3';
const cwd = fileURLToPath(new URL('../../demo/django', import.meta.url));
const PASSWORD = 'only-for-this-test';

/** Starts the demo on a database of its own. `run` executes Python in it, and returns what it prints. */
async function startDjango(context) {
  const folder = mkdtempSync(join(tmpdir(), 'phone-list-field-'));
  const env = {
    ...process.env,
    DEMO_DATABASE: join(folder, 'db'),
    DJANGO_SUPERUSER_PASSWORD: PASSWORD,
  };
  const manage = (...given) =>
    execFileSync(python, ['manage.py', ...given], { cwd, env, encoding: 'utf8' });
  manage('migrate');
  manage('createsuperuser', '--noinput', '--username=admin', '--email=admin@example.com');
  const address = `127.0.0.1:${await freePort()}`;
  const server = spawn(python, ['manage.py', 'runserver', '--noreload', address], {
    cwd,
    env,
    stdio: 'ignore',
  });
  context.after(() => {
    server.kill();
    rmSync(folder, { recursive: true });
  });
  await until(() => fetch(`http://${address}/`));
  return {
    url: `http://${address}/`,
    run: (code) => manage('shell', '-c', code).trim().split('\n').at(-1),
  };
}

/** Evaluates `expression` for each of the cases, which it knows as `c`. */
function inPython(expression, cases) {
  const code = `import json, sys
from phone_list.showing import show_list
from phones.fields import read_list
print(json.dumps([${expression} for c in json.load(sys.stdin)]))`;
  return JSON.parse(
    execFileSync(python, ['-X', 'utf8', '-c', code], {
      cwd,
      input: JSON.stringify(cases),
      maxBuffer: Infinity,
    }),
  );
}

const page = () => [
  document.querySelector('phone-list-field').text,
  document.querySelector('[role=status]').textContent,
  document.querySelector('phone-list-field').error,
];

it("passes the demo's own tests", () => {
  execFileSync(python, ['manage.py', 'test', 'phones'], { cwd, stdio: 'pipe' });
});

it('without JavaScript, reads what the core reads or refuses it', () => {
  const folder = new URL('../core/cases/', import.meta.url);
  const lines = readdirSync(folder).flatMap((file) =>
    readFileSync(new URL(file, folder), 'utf8').trim().split('\n'),
  );
  const options = {
    phoneCode: fc.constantFrom(
      '',
      '7495',
      '73512',
      '735249',
      '7495, 7499',
      '7495,73512',
      '78,452',
      '7495,77',
    ),
    extensions: fc.boolean(),
  };
  const sample = (text) =>
    fc.sample(fc.record({ text, ...options }), { seed: 7495, numRuns: 5000 });
  const plain = any.spelledZoneSeven.map(({ plain }) => plain);
  const shown = sample(fc.array(any.storedEleven, { minLength: 1, maxLength: 3 })).map((one) => ({
    ...one,
    text: formatPhones(one.text.join(' '), one),
  }));
  const cases = [
    ...shown,
    ...lines.map((line) => JSON.parse(line)).filter(({ text, country }) => text && !country),
    ...sample(any.untidyList(any.spelledZoneSeven)),
    ...sample(any.anyText),
    ...sample(plain),
    ...sample(fc.tuple(plain, any.slip).map(([text, slip]) => slip(text))),
    ...sample(
      fc
        .array(
          fc.oneof(
            plain,
            fc.constantFrom('722-16-25', '221625', '7-16-25', '21625 x21626', '21625'),
          ),
          { maxLength: 3 },
        )
        .map((list) => list.join(', ')),
    ),
  ].map(({ text, phoneCode = '', extensions = false }) => ({
    text: text.toWellFormed(),
    phoneCode,
    extensions,
  }));

  const read = inPython('read_list(c["text"], c["phoneCode"], "", c["extensions"])', cases);
  const differing = cases.filter(
    (one, at) => read[at] !== null && read[at] !== parsePhones(one.text, one).value,
  );
  deepStrictEqual(differing.slice(0, 10), []);
  deepStrictEqual(shown.filter((_, at) => read[at] === null).slice(0, 10), []);
  ok(read.slice(shown.length).filter(Boolean).length > 1000);
});

/** A number, perhaps with more digits, after any prefix and in any groups. */
const regrouped = (country) =>
  fc
    .record({
      number: any.numberOf(country),
      prefix: fc.constantFrom('0', '0', '+C ', '00C ', '+C (0)', '00 C ', '00C', '(+C) ', '+C 0'),
      more: fc.constantFrom('', '', '', '5', '57', '12345'),
      lengths: fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 4 }),
      first: fc.constantFrom(' ', ' ', '', '/', ' / ', '\u00a0', '–'),
      later: fc.constantFrom(' ', ' ', ' ', '-'),
    })
    .map(({ number, prefix, more, lengths, first, later }) => {
      const digits = [...(number.nationalNumber + more)];
      const groups = [];
      while (digits.length)
        groups.push(digits.splice(0, lengths[groups.length] ?? lengths.at(-1)).join(''));
      return (
        prefix.replace('C', number.countryCallingCode) + groups.shift() + first + groups.join(later)
      );
    });

it('with a country, reads what the core reads or refuses it', () => {
  const spelled = (country) => any.spelledIn(country).map(({ plain }) => plain);
  const texts = (country) =>
    fc.oneof(
      spelled(country),
      fc.tuple(spelled(country), any.slip).map(([text, slip]) => slip(text)),
      any.untidyList(any.spelledIn(country)),
      regrouped(country),
    );
  const countries = fc.constantFrom(
    ...'AR AT BR CN DE ES FI FR GB IN IT KR MX PL RU US VN'.split(' '),
  );
  const cases = fc.sample(
    countries.chain((country) =>
      fc.record({ country: fc.constant(country), text: texts(country) }),
    ),
    { seed: 7495, numRuns: 12_000 },
  );
  const read = inPython('read_list(c["text"], "", c["country"])', cases);
  // The two libraries' data differ in age, so one may know a range that the other does not.
  const isKnown = (stored, country) => parsePhones(stored, { country }).value !== null;
  const differing = cases.filter(
    ({ text, country }, at) =>
      read[at] !== null &&
      read[at] !== parsePhones(text, { country }).value &&
      isKnown(read[at], country),
  );
  deepStrictEqual(differing.slice(0, 10), []);
  ok(read.filter(Boolean).length > 500);
});

it('shows eleven digits as the core does', () => {
  const stored = fc.array(
    fc.oneof(any.storedEleven, fc.constantFrom('112', '79081271669;ext=5', 'нет')),
    { maxLength: 3 },
  );
  const cases = fc.sample(
    fc.record({
      stored: stored.map((list) => list.join(' ')),
      phoneCode: fc.constantFrom('', '7495', '735249', '7495, 7499'),
    }),
    { seed: 7495, numRuns: 2000 },
  );
  deepStrictEqual(
    inPython('show_list(c["stored"], c["phoneCode"])', cases),
    cases.map((one) => formatPhones(one.stored, one)),
  );
});

async function logIn(tab, url) {
  await tab.open(url);
  await tab.replaceText('admin', '#id_username');
  await tab.replaceText(PASSWORD, '#id_password');
  await tab.leaveBy(() => tab.press('Enter'));
}

inOneEngine('the Django admin’s city list', (tab) => {
  it('is followed by every field, in rows that are added later too', async (context) => {
    await logIn(tab, `${(await startDjango(context)).url}admin/phones/restaurant/add/`);
    await tab.replaceText('315-98-11', '#id_phone');
    await tab.look(() => document.getElementById('id_city').focus());
    await tab.type('S');
    await tab.click('.add-row a');
    await tab.replaceText('315-98-12', '#id_branch_set-0-phone');
    await tab.sees(
      () =>
        ['phone', 'branch_set-0-phone'].map((name) =>
          new FormData(document.getElementById('restaurant_form')).get(name),
        ),
      ['78123159811', '78123159812'],
    );
  });
});

inOneEngine('the Django admin in a narrow window', (tab) => {
  it('shows a whole number in a table’s row', async (context) => {
    await logIn(tab, `${(await startDjango(context)).url}admin/phones/restaurant/1/change/`);
    await tab.click('.add-row a');
    await tab.replaceText('(+7 495) 722-16-01', '#id_branch_set-0-phone');
    await tab.sees(
      () => {
        const { scrollWidth, clientWidth } = document.getElementById('id_branch_set-0-phone');
        return { isNarrow: innerWidth <= 800, hiddenPixels: scrollWidth - clientWidth };
      },
      { isNarrow: true, hiddenPixels: 0 },
    );
  });
});

/** Pages as Django renders them, each with the errors that should be on show besides the element's. */
const RENDERED = `
import json
from django import forms
from django.contrib import admin
from django.contrib.auth.models import User
from django.template import Context, Template
from django.test import Client
from phone_list.fields import PhoneListField
from phones import admin as ours
from phones.forms import RestaurantForm

class Form(forms.Form):
    phone = PhoneListField(help_text="Any way")
    name = forms.CharField(error_messages={"required": "No name"})
    def clean(self):
        raise forms.ValidationError("Of the form")

pages = []
for phone in ["79081271669", "12"]:
    form = Form({"phone": phone})
    for markup in [form.as_p(), f"<ul>{form.as_ul()}</ul>", f"<table>{form.as_table()}</table>", f"<table>{form}</table>" if not hasattr(form, "as_div") else form.as_div()]:
        pages.append([str(form.media) + markup, ["Of the form", "No name"]])
    below = Template("{{ form.non_field_errors }}{% for name in names %}{% for field in form %}{% if field.name == name %}<p>{{ field }}</p>{{ field.errors }}{% endif %}{% endfor %}{% endfor %}")
    pages.append([str(form.media) + below.render(Context({"form": form, "names": ["name", "phone"]})), ["Of the form", "No name"]])

class TwoPhones(forms.Form):
    name = forms.CharField(error_messages={"required": "No name"})
    fax = PhoneListField(error_messages={"invalid": "Bad fax"})
    phone = PhoneListField(error_messages={"invalid": "Bad phone"})

BY_HAND = '<phone-list-field><input slot="input" id="id_NAME" name="NAME"></phone-list-field>'
SUMMARY = "{% for field in form %}{{ field.errors }}{% endfor %}"
for fax, markup, expected in [
    ("79081271669", "{{ form.as_p }}", ["No name"]),
    ("12", "{{ form.as_p }}", ["No name"]),
    ("12", f"<div>{SUMMARY}</div>" + "{{ form.as_p }}", ["No name", "Bad fax", "Bad phone", "No name"]),
    ("12", SUMMARY + "<form>{{ form.phone }}</form>", ["No name", "Bad fax", "Bad phone"]),
    ("12", "{{ form.phone.errors }}" + BY_HAND.replace("NAME", "phone"), ["Bad phone"]),
    ("12", BY_HAND.replace("NAME", "fax") + "{{ form.fax.errors }}{{ form.phone }}{{ form.phone.errors }}", ["Bad fax"]),
    ("12", "{{ form.phone.errors }}{{ form.phone }}{{ form.fax.errors }}" + BY_HAND.replace("NAME", "fax"), ["Bad fax"]),
    ("12", "<div>{{ form.phone }}</div>{{ form.fax.errors }}<input name=fax>", ["Bad fax"]),
    ("12", "{{ form.phone.errors }}<label>A</label><p>Help</p>{{ form.phone }}{{ form.fax }}<br>{{ form.fax.errors }}", []),
    ("12", "{{ form.phone.errors }}<label>A</label><div>{{ form.phone }}</div>", []),
    ("12", "{{ form.name }}{{ form.name.errors }}<p>{{ form.phone }}</p>", ["No name"]),
]:
    form = TwoPhones({"fax": fax, "phone": "12"})
    pages.append([str(form.media) + Template(markup).render(Context({"form": form})), expected])

def refuse(self):
    raise forms.ValidationError("Of the formset")
ours.BranchFormSet.clean = refuse
ours.BranchInline.template = admin.StackedInline.template
ours.BranchInline.fields = ["phone", "address"]
client = Client(HTTP_HOST="localhost")
client.force_login(User.objects.get())
rows = {"branch_set-TOTAL_FORMS": 1, "branch_set-INITIAL_FORMS": 0, "branch_set-0-address": "Arbat", "branch_set-0-phone": "12"}
for fields in [["name", "city", "phone"], [("phone", "name"), "city"]]:
    ours.RestaurantAdmin.fields = fields
    page = client.post("/admin/phones/restaurant/add/", {"city": "7495", "phone": "12", **rows})
    pages.append([page.content.decode(), ["This field is required.", "Of the formset"]])
print(json.dumps(pages))`;

inOneEngine('Django’s own lists of errors', (tab) => {
  it('go only where the element shows the same, and a mended field keeps no trace', async (context) => {
    const { url, run } = await startDjango(context);
    const pages = JSON.parse(run(`exec(${JSON.stringify(RENDERED)}, {})`));
    const files = async ({ url: path }, response) => {
      const page = pages[path.slice(1)]?.[0];
      if (page)
        return response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(page);
      const file = await fetch(url + path.slice(1));
      response
        .writeHead(file.status, { 'content-type': file.headers.get('content-type') })
        .end(Buffer.from(await file.arrayBuffer()));
    };
    const site = await serve(createServer(files), context);
    const onShow = () =>
      [...document.querySelectorAll('.errorlist li')]
        .filter((one) => one.offsetHeight)
        .map((one) => one.textContent);
    const marks = () => {
      const { ariaInvalid, ariaDescription, ariaDescribedByElements } =
        document.getElementById('id_phone');
      const description = [
        ariaDescription,
        ...(ariaDescribedByElements ?? []).map((one) => one.textContent),
      ];
      return [ariaInvalid, /too few digits/.test(description.join())];
    };
    for (const [at, [, expected]] of pages.entries()) {
      await tab.open(`${site}/${at}`);
      await tab.sees(onShow, expected);
      await tab.replaceText('79081271668', '#id_phone');
      await tab.sees(marks, [null, false]);
      await tab.sees(onShow, expected);
    }
  });
});

inEachEngine('the Django admin', (tab) => {
  const rows = () =>
    [...document.querySelectorAll('.dynamic-branch_set phone-list-field')].map(
      ({ text, error }) => [text, error],
    );
  const save = () => tab.leaveBy(() => tab.click('[name=_save]'));
  const TAKEN = 'Another restaurant has +7 495 123-45-67.';

  it('keeps each row’s number as rows are added, rejected and removed', async (context) => {
    const { url, run } = await startDjango(context);
    await logIn(tab, `${url}admin/phones/restaurant/1/change/`);

    for (const [row, text] of ['722-16-01', '722 16 02', '1234567', '', ''].entries()) {
      await tab.click('.add-row a');
      await tab.replaceText(`Street ${row}`, `#id_branch_set-${row}-address`);
      if (text) await tab.replaceText(text, `#id_branch_set-${row}-phone`);
    }
    await save();
    const BLANK = [
      ['', ''],
      ['', ''],
    ];
    await tab.sees(rows, [['722-16-01', ''], ['722 16 02', ''], ['1234567', TAKEN], ...BLANK]);
    await tab.click('#branch_set-0 .inline-deletelink');
    await save();
    await tab.sees(rows, [['722 16 02', ''], ['1234567', TAKEN], ...BLANK]);
    await tab.replaceText('7221603', '#id_branch_set-1-phone');
    await save();
    const saved = run(
      'import json; from phones.models import Branch; print(json.dumps(list(Branch.objects.order_by("address").values_list("address", "phone"))))',
    );
    deepStrictEqual(JSON.parse(saved), [
      ['Street 1', '74957221602'],
      ['Street 2', '74957221603'],
      ['Street 3', null],
      ['Street 4', null],
    ]);
  });
});

inEachEngine('Django', (tab) => {
  async function submit(text) {
    await tab.replaceText(text);
    await tab.leaveBy(() => tab.press('Enter'));
  }

  it('shows stored numbers formatted, and knows whether they changed', async (context) => {
    await tab.open((await startDjango(context)).url);
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', '', '']);
    await tab.sees(
      () => document.querySelector('phone-list-field input').labels[0].textContent,
      'Phones:',
    );
    await submit('7221625; 968 127 31 32');
    await tab.sees(page, ['(+7 495) 722-16-25, +7 968 127-31-32', 'unchanged', '']);
    await submit('8 (908) 1271669');
    await tab.sees(page, ['+7 908 127-16-69', 'saved', '']);
  });

  it('shows a rejected form verbatim, and checks the format itself', async (context) => {
    await tab.open((await startDjango(context)).url);
    await submit('74951234567  7221625');
    await tab.sees(page, ['74951234567  7221625', '', 'Another restaurant has +7 495 123-45-67.']);
    await tab.look(() => void (document.forms[0].noValidate = true));
    await submit('"<b>" 12');
    await tab.sees(page, [
      '"<b>" 12',
      '',
      '“"<b>" 12” is not just a phone number. Remove the words and symbols.',
    ]);
  });
});
