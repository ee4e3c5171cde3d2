import json
import re

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html

TEXT_SUFFIX = "_text"
COUNTRY_SUFFIX = "_chosen_country"


def as_attribute(value):
    """Every option that is a list takes commas, and one that is a dictionary takes JSON."""
    if isinstance(value, dict):
        return json.dumps({key: str(text) for key, text in value.items()}, ensure_ascii=False)
    return ", ".join(map(str, value)) if isinstance(value, (list, tuple, set, frozenset)) else value


class Submitted(str):
    """A posted value, with the text that the person typed for it and the country in the picker."""

    typed = country = ""


class InElement(forms.Widget):
    """Puts a text widget inside <phone-list-field>. `options` go on the element, and `attrs` on the box."""

    options = {}
    # What the field says. It is replaced, never changed, so forms cannot share it.
    field_options = {}
    text_suffix = TEXT_SUFFIX
    initial = None
    errors_number = 0

    def __init__(self, attrs=None, options=None):
        super().__init__(attrs)
        self.options = dict(options or {})

    def __deepcopy__(self, memo):
        widget = super().__deepcopy__(memo)
        widget.options = dict(self.options)
        return widget

    def option(self, name):
        """The value of one of the element's attributes, or None. One that is just present gives True."""
        value = {**self.options, **self.field_options}.get(name)
        return None if value is False else True if value == "" else value

    @property
    def country_name(self):
        return self.options.get("country-name") or "{name}" + COUNTRY_SUFFIX

    @property
    def media(self):
        has_country = self.option("country") not in (None, True)
        script = "phone-list-field.international.min.js" if has_country else "phone-list-field.min.js"
        # The search comes first, so that the element need not fetch it.
        scripts = ["country-search.min.js", script] if has_country and self.option("country-search") else [script]
        return super().media + forms.Media(css={"all": ["phones.css"]}, js=scripts)

    def value_from_datadict(self, data, files, name):
        value = Submitted(data.get(name) or "")
        value.typed = data.get(name + self.text_suffix, str(value))
        country = str(data.get(self.country_name.replace("{name}", name), ""))
        value.country = country if re.fullmatch("[A-Z]{2}", country) else ""
        return value

    def element_attributes(self, value):
        given = {**self.options, **self.field_options}
        element = {name: as_attribute(one) for name, one in given.items()}
        # The element fills in {name}, and so follows a formset that renames its rows.
        element["text-name"] = "{name}" + self.text_suffix
        if self.option("country-picker"):
            element["country-name"] = self.country_name
        if isinstance(value, Submitted):
            element["text"] = value.typed
            if value.country:
                element["chosen-country"] = value.country
            # Stored numbers in the text stay themselves, whichever country the rest is read in.
            if self.initial and self.option("country"):
                element["value"] = self.initial
        if self.field_options.get("error"):
            element["data-shows-errors"] = str(self.errors_number)
        return element

    def box_attributes(self, attrs):
        """Django 5 marks a rejected input for as long as the page lasts. The element takes that over."""
        box = {**(attrs or {}), "slot": "input"}
        error = self.field_options.get("error")
        if error and "aria-invalid" in box:
            ids = box.pop("aria-describedby", "").split()
            others = " ".join(one for one in ids if one != f"{box.get('id')}_error")
            box.update({"aria-describedby": others} if others else {})
            box.update({"aria-description": error, "data-phone-list-added": "aria-invalid aria-description"})
        return box

    def render(self, name, value, attrs=None, renderer=None):
        element = self.element_attributes(value)
        if isinstance(value, Submitted):
            value = value.typed
        becomes_textarea = self.option("multiline") and not isinstance(self, forms.Textarea)
        widget = forms.Textarea({"rows": 2, **self.attrs}) if becomes_textarea else super()
        box = widget.render(name, value, self.box_attributes(attrs), renderer)
        return format_html("<phone-list-field{}>{}</phone-list-field>", flatatt(element), box)


class PhoneListWidget(InElement, forms.TextInput):
    input_type = "tel"


def put_in_element(widget):
    """Any text widget, such as the admin's, keeps its ways and gains ours. Other widgets stay as they are."""
    kind = type(widget)
    if isinstance(widget, InElement) or not isinstance(widget, (forms.TextInput, forms.Textarea)):
        return
    ours = InElement if isinstance(widget, forms.Textarea) else PhoneListWidget
    widget.__class__ = ours if kind is forms.TextInput else type(kind.__name__, (ours, kind), {})
    if getattr(widget, "input_type", None) == "text":
        widget.input_type = "tel"
