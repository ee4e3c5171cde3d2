"""A form field and widget for <phone-list-field>. This file stands alone: copy it."""

import re

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

# Reading. Without JavaScript the server gets text as typed. It reads plain lists, and refuses
# whatever the element might read otherwise or would ask about.

# +7 numbers, and foreign ones of eleven digits.
ELEVEN = re.compile(r"7(?![78]9)[346-9][0-9]{9}|[1-69][0-9]{10}")
E164 = re.compile(r"\+[1-9][0-9]{5,14}")
LISTED_CODE = re.compile(
    r"3(0[12]|36|4[1-35-79]|5[1-3]|65|8[1-58]|9[0145])|4(01|1[1356]|2[13467]|7[1-5]|8[1-7]|9[1-689])"
    r"|7(0[0-25-8]|1[0-8]|2[1-9]|47|51|6[0-4]|7[15-8]|85)"
    r"|8(0|1[1-8]|2[01]|3[13-6]|4[0-8]|5[15-7]|6[0-35-79]|7[1-37-9])|9"
)
LANDLINE = re.compile(r"7([34]|7[12]|8[1-8])")
LOCAL = r"(?:\d{1,3}[- ]\d\d[- ]\d\d|\d{3}[- ]\d{3,4}|\d{5,7})"
PREFIX = r"(?:\+7|[78])[-. ]?"
GROUPS = r"(?:[-. ]?\d{2,})+"
# Each gives the national number. A plus, a prefix or brackets tell that digits are not local.
WHOLE = [
    re.compile(pattern, re.ASCII)
    for pattern in [
        rf"(?:{PREFIX})?(\(\d{{3,5}}\)[-. ]?\d{GROUPS})",
        rf"(?:\+7[-. ]?|[78][-. ])(\d{{3}}(?:[-. ]?\d)?{GROUPS})",
        rf"(?:{PREFIX})?(\d{{3,5}}[-. ]{LOCAL})",
        rf"(\d{{3,5}}[-. ]{LOCAL})",
        r"8?(\d{10})",
    ]
]
LONGEST_ENTRY = 30
SHOWN = re.compile(r"\+[17] \d{3} \d{3}-\d\d-\d\d|\(\+7 \d{3,5}\) \d{1,3}-\d\d-\d\d", re.ASCII)
EXTENSION = re.compile(r"(.+?)(?: ?(?:;ext=|ext\.?|доб\.?|x) ?([0-9]{1,9}))?", re.DOTALL)
SEPARATOR = re.compile(r"[,\n]|;(?!ext=)")


def digits_of(text):
    return re.sub(r"[^0-9]", "", text)


def city_code(phone_code):
    """`phone_code` as the element takes it: 7 and a city code, or nothing."""
    digits = re.sub(r"^(?!7)", "7", digits_of(re.sub(r"^\D*8\D+(?=\d{3})", "", str(phone_code or ""))))
    return digits if re.fullmatch(r"7(?![78]9)[346-9]\d{2,4}", digits) else ""


def read_whole(text, city):
    """The eleven digits that one whole number is stored as, but with 7 for a toll-free 8."""
    digits = digits_of(text)
    if SHOWN.fullmatch(text) or re.fullmatch(r"\+?[1-79][0-9]{10}", text):
        is_our_spelling = text[0] != "(" or text.startswith(f"(+7 {city[1:]})")
        return digits if is_our_spelling or LISTED_CODE.match(digits[1:]) else None
    # "35130 47215" may be two local numbers.
    if len(text) > LONGEST_ENTRY or re.match(rf"[0-9]{{{11 - len(city)}}}[-. ]", text):
        return None
    matches = filter(None, (pattern.fullmatch(text) for pattern in WHOLE))
    for national in (digits_of(match[1]) for match in matches):
        if len(national) == 10 and LISTED_CODE.match(national):
            return "7" + national
    return None


def entries_of(text, extensions):
    """Each number of a list with its extension, as written. Stored text has only spaces."""
    for entry in filter(None, map(str.strip, SEPARATOR.split(text))):
        is_stored = re.fullmatch(r"(\+?[0-9]{11}|\+[0-9]{6,15})(;ext=[0-9]+)?(\s+\+?[0-9]{6,15}(;ext=[0-9]+)?)*", entry)
        for number in entry.split() if is_stored else [entry]:
            yield EXTENSION.fullmatch(number).groups() if extensions else (number, None)


def read_eleven(text, phone_code, extensions):
    city = city_code(phone_code)
    # After two commas, or another city's landline, local digits have a second meaning.
    is_city_sure = ",," not in text
    last_extension = None
    for number, extension in entries_of(text, extensions):
        if re.fullmatch(LOCAL, number, re.ASCII):
            is_sure = city and is_city_sure and not (last_extension and number.isdigit())
            digits = city + digits_of(number) if is_sure and not re.match(r"[78][- ]\d{3}", number) else ""
        else:
            digits = read_whole(number, city) or ""
            is_shown = number.startswith("+7 ") and SHOWN.fullmatch(number)
            if LANDLINE.match(digits) and not digits.startswith(city) and not is_shown:
                is_city_sure = False
        last_extension = extension
        yield re.sub(r"^7(?=800)", "8", digits) if ELEVEN.fullmatch(digits) else None, extension


def read_e164(text, country, extensions):
    for number, extension in entries_of(text, extensions):
        if country.upper() in ("RU", "KZ") and re.fullmatch(r"[78][0-9]{10}", number):
            number = "+7" + number[1:]
        yield number if E164.fullmatch(number) else None, extension


def read_list(text, phone_code="", country="", extensions=False):
    """The stored text for a plain list, or None."""
    read = read_e164(text, country, extensions) if country else read_eleven(text, phone_code, extensions)
    numbers = [number and (f"{number};ext={extension}" if extension else number) for number, extension in read]
    return None if None in numbers else " ".join(numbers)


def normalize(stored):
    """Respaces stored text, and respells what older servers kept as 8908… or 7800…."""
    numbers = (re.sub(r"^8(?=[0-9]{10}\b)", "7", number) for number in (stored or "").split())
    return " ".join(re.sub(r"^7(?=800[0-9]{7}\b)", "8", number) for number in numbers)


# The widget and the field.


class Submitted(str):
    """A posted value, with the text that the person typed for it."""

    typed = ""


class PhoneListWidget(forms.TextInput):
    """`options` go on the element, and `attrs` on the input in it."""

    input_type = "tel"
    options = {}
    # What the field says. It is replaced, never changed, so forms cannot share it.
    field_options = {}

    def __init__(self, attrs=None, options=None):
        super().__init__(attrs)
        self.options = dict(options or {})

    def __deepcopy__(self, memo):
        widget = super().__deepcopy__(memo)
        widget.options = dict(self.options)
        return widget

    @property
    def media(self):
        has_country = {**self.options, **self.field_options}.get("country")
        script = "phone-list-field.international.min.js" if has_country else "phone-list-field.min.js"
        return super().media + forms.Media(js=[script])

    def value_from_datadict(self, data, files, name):
        value = Submitted(data.get(name) or "")
        value.typed = data.get(f"{name}_text", str(value))
        return value

    def render(self, name, value, attrs=None, renderer=None):
        # The element fills in {name}, and so follows a formset that renames its rows.
        element = {**self.options, **self.field_options, "text-name": "{name}_text"}
        if isinstance(value, Submitted):
            value = element["text"] = value.typed
        own_input = super().render(name, value, {**(attrs or {}), "slot": "input"}, renderer)
        return format_html("<phone-list-field{}>{}</phone-list-field>", flatatt(element), own_input)


class BoundPhoneList(forms.BoundField):
    def as_widget(self, widget=None, attrs=None, only_initial=False):
        self.field.prepare_widget(error=" ".join(self.errors))
        return super().as_widget(widget, attrs, only_initial)


class PhoneListField(forms.CharField):
    """A form may set `phone_code`, `country` or `extensions` on its own copy of the field."""

    widget = PhoneListWidget
    default_error_messages = {
        "invalid": _("Write each number in full, with commas between numbers."),
        "invalid_e164": _("Write each number as a plus and digits only, with commas between numbers."),
    }

    def __init__(self, *, phone_code="", country="", extensions=False, **kwargs):
        super().__init__(**kwargs)
        self.phone_code, self.country, self.extensions = phone_code, country, extensions

    def __setattr__(self, name, value):
        super().__setattr__(name, value)
        if name in ("widget", "phone_code", "country", "extensions") and hasattr(self, "extensions"):
            self.prepare_widget()

    def prepare_widget(self, error=""):
        widget = self.widget
        if not isinstance(widget, forms.TextInput):
            return
        if not isinstance(widget, PhoneListWidget):
            # Another text widget, such as the admin's, keeps its ways and gains ours.
            kind = type(widget)
            widget.__class__ = PhoneListWidget if kind is forms.TextInput else type(kind.__name__, (PhoneListWidget, kind), {})
            if widget.input_type == "text":
                widget.input_type = "tel"
        options = {"phone-code": self.phone_code, "country": self.country, "extensions": self.extensions, "error": error}
        widget.field_options = {name: value for name, value in options.items() if value}

    def get_bound_field(self, form, field_name):
        return BoundPhoneList(form, self, field_name)

    def widget_attrs(self, widget):
        # A limit is on the stored text. On the input it would cut off what is typed.
        return {name: value for name, value in super().widget_attrs(widget).items() if not name.endswith("length")}

    def read(self, text):
        return read_list(text, self.phone_code, self.country, self.extensions)

    def to_python(self, value):
        text = super().to_python(value)
        if text in self.empty_values:
            return text
        stored = self.read(text)
        return text if stored is None else stored or self.empty_value

    def validate(self, value):
        super().validate(value)
        if value not in self.empty_values and self.read(value) is None:
            message = self.error_messages["invalid_e164" if self.country else "invalid"]
            raise forms.ValidationError(message, code="invalid")

    def clean(self, value):
        # Nobody could mend a disabled field, and its stored text must stay as it is.
        return value if self.disabled else super().clean(value)

    def has_changed(self, initial, data):
        def numbers(text):
            return normalize(self.to_python(text))

        return not self.disabled and numbers(initial) != numbers(data)
