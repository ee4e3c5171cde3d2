import json
import re
from copy import copy
from functools import lru_cache

from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html

from .words import active_words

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
    prefers_own_errors = False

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
        words = active_words()
        if words and words.script:
            scripts.insert(0, words.script)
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
        # English is also the language of a site that has set none, whose pages may say another.
        words = active_words()
        if words and words.tag != "en":
            element.setdefault("lang", words.tag)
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
            element.setdefault("prefer-own-errors", self.prefers_own_errors)
        return element

    def box_attributes(self, attrs):
        """What is listed as added stands in for the element, which takes it over."""
        box, added = {**(attrs or {}), "slot": "input"}, {}
        error = self.field_options.get("error")
        # Django 5 marks a rejected input for as long as the page lasts.
        if error and "aria-invalid" in box:
            ids = box.pop("aria-describedby", "").split()
            others = " ".join(one for one in ids if one != f"{box.get('id')}_error")
            box.update({"aria-describedby": others} if others else {})
            added.update({"aria-invalid": box["aria-invalid"], "aria-description": error})
        # Without it, autofill drops the visitor's country code, and the number is read as the site's.
        is_left_open = "autocomplete" not in {**self.options, **self.attrs, **box}
        if self.option("country-picker") and is_left_open and "fax" not in str(box.get("id")).lower():
            added["autocomplete"] = "tel"
        return {**box, **added, "data-phone-list-added": " ".join(added)} if added else box

    def hint(self):
        """Stands in for the picker. The element has no slot of this name, so it goes when the script arrives."""
        words = active_words()
        expects_visitors = self.option("country-picker") or self.option("visitor-country") not in (None, "none")
        hint = words and expects_visitors and words.assumption(str(self.option("country")).upper())
        return format_html('<span slot="no-script" class="phone-list-hint">{}</span>', hint) if hint else ""

    def render(self, name, value, attrs=None, renderer=None):
        element = self.element_attributes(value)
        if isinstance(value, Submitted):
            value = value.typed
        becomes_textarea = self.option("multiline") and not isinstance(self, forms.Textarea)
        widget = forms.Textarea({"rows": 2, **self.attrs}) if becomes_textarea else super()
        box = widget.render(name, value, self.box_attributes(attrs), renderer)
        return format_html("<phone-list-field{}>{}{}</phone-list-field>", flatatt(element), box, self.hint())


class PhoneListWidget(InElement, forms.TextInput):
    input_type = "tel"


@lru_cache(maxsize=None)
def in_element(kind):
    """The class of a text widget, such as the admin's, with our ways added."""
    if kind is forms.TextInput:
        return PhoneListWidget
    return type(kind.__name__, (InElement if issubclass(kind, forms.Textarea) else PhoneListWidget, kind), {})


def put_in_element(widget):
    """The field's own copy of a text widget, since another field may have the same one. Other widgets stay as they are."""
    if isinstance(widget, InElement):
        return copy(widget) if "field_options" in vars(widget) else widget
    if not isinstance(widget, (forms.TextInput, forms.Textarea)) and getattr(widget, "input_type", None) != "tel":
        return widget
    kind = in_element(type(widget))
    own = kind.__new__(kind)
    vars(own).update(vars(widget))
    if getattr(own, "input_type", None) == "text":
        own.input_type = "tel"
    return own
