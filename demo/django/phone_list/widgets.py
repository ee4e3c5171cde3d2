from django import forms
from django.forms.utils import flatatt
from django.utils.html import format_html


class Submitted(str):
    """A posted value, with the text that the person typed for it."""

    typed = ""


class InElement(forms.Widget):
    """Puts a text widget inside <phone-list-field>. `options` go on the element, and `attrs` on the box."""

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

    def option(self, name):
        """The value of one of the element's attributes, or None. One that is just present gives True."""
        value = {**self.options, **self.field_options}.get(name)
        return None if value is False else True if value == "" else value

    @property
    def media(self):
        has_country = self.option("country") not in (None, True)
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
        becomes_textarea = self.option("multiline") and not isinstance(self, forms.Textarea)
        widget = forms.Textarea({"rows": 2, **self.attrs}) if becomes_textarea else super()
        box = widget.render(name, value, {**(attrs or {}), "slot": "input"}, renderer)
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
