"""A form field and widget for <phone-list-field>, default plan. This file stands alone: copy it."""

import re

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html
from django.utils.translation import gettext_lazy as _

# +7 numbers, toll-free ones with their 8, and foreign ones of eleven digits.
NUMBER = r"7(?![78]9|800)[346-9][0-9]{9}|8800[0-9]{7}|[1-69][0-9]{10}"
EXTENSION = r"(;ext=[0-9]{1,9})?"


def normalize(stored):
    """Respaces stored text, and respells what older servers kept as 8908… or 7800…."""
    numbers = (re.sub(r"^8(?=[0-9]{10}\b)", "7", number) for number in (stored or "").split())
    return " ".join(re.sub(r"^7(?=800[0-9]{7}\b)", "8", number) for number in numbers)


class Submitted(str):
    """A posted value, with the text that the person typed for it."""

    typed = ""


class PhoneListWidget(forms.TextInput):
    """`options` go on the element; `attrs` on the input that stands in without JavaScript."""

    input_type = "tel"

    class Media:
        js = ["phone-list-field.min.js"]

    def __init__(self, attrs=None, options=None):
        super().__init__(attrs)
        self.options = options or {}

    def value_from_datadict(self, data, files, name):
        value = Submitted(data.get(name) or "")
        value.typed = data.get(f"{name}_text", str(value))
        return value

    def render(self, name, value, attrs=None, renderer=None):
        element = {**self.options, "text-name": f"{name}_text"}
        if isinstance(value, Submitted):
            value = element["text"] = value.typed
        fallback = super().render(name, value, attrs, renderer)
        return format_html("<phone-list-field{}>{}</phone-list-field>", flatatt(element), fallback)


class PhoneListField(forms.CharField):
    default_error_messages = {
        "invalid": _("Write each number as eleven digits, with a space between numbers."),
    }

    def __init__(self, *, phone_code="", extensions=False, **kwargs):
        options = {"phone-code": phone_code, "extensions": extensions}
        kwargs.setdefault("widget", PhoneListWidget(options=options))
        super().__init__(**kwargs)
        self.pattern = re.compile(f"({NUMBER}){EXTENSION if extensions else ''}")

    def to_python(self, value):
        return normalize(super().to_python(value))

    def validate(self, value):
        super().validate(value)
        if not all(self.pattern.fullmatch(number) for number in value.split()):
            raise forms.ValidationError(self.error_messages["invalid"], code="invalid")

    def has_changed(self, initial, data):
        return super().has_changed(normalize(initial), data)
