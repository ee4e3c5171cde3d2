from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext_lazy

from . import international
from .reading import normalize, read_list
from .widgets import InElement, PhoneListWidget, put_in_element

# Each is an attribute of the element, with dashes.
OPTIONS = ("phone_code", "country", "extensions", "max_count", "unique", "drop_remarks", "multiline")


class BoundPhoneList(forms.BoundField):
    def as_widget(self, widget=None, attrs=None, only_initial=False):
        self.field.prepare_widget(error=" ".join(self.errors))
        return super().as_widget(widget, attrs, only_initial)


class PhoneListField(forms.CharField):
    """A form may set any of the OPTIONS on its own copy of the field."""

    widget = PhoneListWidget
    default_error_messages = {
        "invalid": _("Write each number in full, with commas between numbers."),
        "invalid_e164": (
            _("Check the digits, and write each number in full, with commas between numbers.")
            if international.phonenumbers
            else _("Write each number as a plus and digits only, with commas between numbers.")
        ),
        "max_count": ngettext_lazy("Enter only %(count)d number.", "Enter at most %(count)d numbers.", "count"),
    }
    phone_code = country = ""
    extensions = unique = drop_remarks = multiline = False
    max_count = None

    def __init__(self, **kwargs):
        options = {name: kwargs.pop(name) for name in OPTIONS if name in kwargs}
        super().__init__(**kwargs)
        vars(self).update(options)
        self.prepare_widget()

    def __setattr__(self, name, value):
        super().__setattr__(name, value)
        if name == "widget" or name in OPTIONS:
            self.prepare_widget()

    def prepare_widget(self, error=""):
        put_in_element(self.widget)
        if isinstance(self.widget, InElement):
            options = {name.replace("_", "-"): getattr(self, name) for name in OPTIONS}
            self.widget.field_options = {name: value for name, value in {**options, "error": error}.items() if value}

    def option(self, name):
        """What the element is told, whether through the field or through its widget's options."""
        if isinstance(self.widget, InElement):
            return self.widget.option(name)
        return getattr(self, name.replace("-", "_"), None)

    def get_bound_field(self, form, field_name):
        return BoundPhoneList(form, self, field_name)

    def widget_attrs(self, widget):
        # A limit is on the stored text. On the input it would cut off what is typed.
        return {name: value for name, value in super().widget_attrs(widget).items() if not name.endswith("length")}

    def read(self, text):
        stored = read_list(text, self.phone_code, self.country, self.extensions, self.option("lenient"))
        return " ".join(dict.fromkeys(stored.split())) if stored and self.option("unique") else stored

    def to_python(self, value):
        text = super().to_python(value)
        if text in self.empty_values:
            return text
        stored = self.read(text)
        return text if stored is None else stored or self.empty_value

    def validate(self, value):
        super().validate(value)
        if value in self.empty_values:
            return
        if self.read(value) is None:
            message = self.error_messages["invalid_e164" if self.country else "invalid"]
            raise forms.ValidationError(message, code="invalid")
        most = str(self.option("max-count")).strip()
        if most.isdecimal() and len(value.split()) > int(most):
            raise forms.ValidationError(self.error_messages["max_count"], code="max_count", params={"count": int(most)})

    def clean(self, value):
        # Nobody could mend a disabled field, and its stored text must stay as it is.
        return value if self.disabled else super().clean(value)

    def has_changed(self, initial, data):
        def numbers(text):
            return normalize(self.to_python(text))

        return not self.disabled and numbers(initial) != numbers(data)
