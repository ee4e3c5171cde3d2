from copy import copy
from functools import lru_cache

import django
from django import forms
from django.utils.translation import gettext_lazy as _
from django.utils.translation import ngettext_lazy

from . import international, limits, visitors
from .binding import bind_before_cleaning
from .faults import fault_of, offer_for
from .initial import initial_of, numbers_in
from .reading import LONGEST_TEXT, normalize, read_entries, read_list
from .showing import show_list
from .widgets import TEXT_SUFFIX, InElement, PhoneListWidget, as_attribute, put_in_element
from .words import active_words

# Each is an attribute of the element, with dashes.
OPTIONS = (
    "phone_code", "country", "countries", "types", "lenient", "extensions", "min_count", "max_count",
    "unique", "drop_remarks", "multiline", "country_picker", "visitor_country", "country_search",
    "preferred_countries", "exclude_countries", "country_names",
)

# The element's words take the place of these, but never of a site's own.
GENERAL_MESSAGES = {
    "invalid": _("Write each number in full, with commas between numbers."),
    "invalid_e164": (
        _("Check the digits, and write each number in full, with commas between numbers.")
        if international.phonenumbers
        else _("Write each number as a plus and digits only, with commas between numbers.")
    ),
    "max_count": ngettext_lazy("Enter only %(count)d number.", "Enter at most %(count)d numbers.", "count"),
    "min_count": ngettext_lazy("Enter at least %(count)d number.", "Enter at least %(count)d numbers.", "count"),
    "countries": _("%(number)s is from a country not accepted here."),
    "types": _("%(number)s is a kind of number not accepted here."),
}


class Refused(str):
    """Text that could not be read as numbers."""

    # The country that it was meant in, if the picker has said so, and what to ask if it may be the visitor's.
    chosen_country = question = ""


class Count(int):
    """How many numbers there are. It carries them, so that a subclass's validate_count need pass on nothing more."""

    numbers = ()


class OwnRefusal(forms.ValidationError):
    """It is in the element's words. The element knows the fault better, and shows its own message in place of this."""


class BoundPhoneList(forms.BoundField):
    @property
    def errors_number(self):
        """Pairs a list of errors with the element that shows the same. phones.css knows four pairs."""
        names = [name for name, field in self.form.fields.items() if isinstance(field, PhoneListField)]
        return names.index(self.name) % 4 if self.name in names else 0

    @property
    def errors(self):
        errors = super().errors
        if errors and isinstance(self.field.widget, InElement):
            errors = copy(errors)
            errors.error_class += f" phone-list-errors phone-list-errors-{self.errors_number}"
        return errors

    def css_classes(self, extra_classes=None):
        """Before Django 5, as_p() and its like make a new list of errors, so phones.css goes by the row."""
        classes = super().css_classes(extra_classes)
        return f"{classes} phone-list-row".strip() if self.errors and django.VERSION < (5,) else classes

    def as_widget(self, widget=None, attrs=None, only_initial=False):
        self.field.prepare_widget(error=" ".join(self.errors))
        if isinstance(self.field.widget, InElement):
            self.field.widget.text_suffix = self.free_text_suffix()
            self.field.widget.initial = self.initial
            self.field.widget.errors_number = self.errors_number
            self.field.widget.prefers_own_errors = all(isinstance(one, OwnRefusal) for one in self.errors.as_data())
        return super().as_widget(widget, attrs, only_initial)

    def free_text_suffix(self):
        """The typed text must not be posted under the name of another field."""
        suffix = TEXT_SUFFIX
        while self.name + suffix in self.form.fields:
            suffix += "_"
        return suffix


@lru_cache(maxsize=None)
def bound_phone_list(kind):
    """A form or a field may name a bound_field_class of its own."""
    if kind is forms.BoundField:
        return BoundPhoneList
    return kind if issubclass(kind, BoundPhoneList) else type(kind.__name__, (BoundPhoneList, kind), {})


class PhoneListField(forms.CharField):
    """A form may set any of the OPTIONS on its own copy of the field."""

    widget = PhoneListWidget
    default_error_messages = dict(GENERAL_MESSAGES)
    phone_code = country = countries = types = visitor_country = preferred_countries = exclude_countries = ""
    lenient = extensions = unique = drop_remarks = multiline = country_picker = country_search = False
    min_count = max_count = country_names = None
    bound_field = None

    def __init__(self, **kwargs):
        options = {name: kwargs.pop(name) for name in OPTIONS if name in kwargs}
        super().__init__(**kwargs)
        vars(self).update(options)
        self.prepare_widget()

    def __deepcopy__(self, memo):
        field = super().__deepcopy__(memo)
        field.bound_field = None
        return field

    def __setattr__(self, name, value):
        super().__setattr__(name, put_in_element(value) if name == "widget" else value)
        if name == "widget" or name in OPTIONS:
            self.prepare_widget()

    def prepare_widget(self, error=""):
        if isinstance(self.widget, InElement):
            options = {name.replace("_", "-"): getattr(self, name) for name in OPTIONS}
            self.widget.field_options = {name: value for name, value in {**options, "error": error}.items() if value}

    def option(self, name):
        """What the element is told, whether through the field or through its widget's options."""
        if isinstance(self.widget, InElement):
            return self.widget.option(name)
        return getattr(self, name.replace("-", "_"), None)

    def text_option(self, name):
        value = as_attribute(self.option(name))
        return "" if value is None or isinstance(value, bool) else str(value).strip()

    def get_bound_field(self, form, field_name):
        kind = type(super().get_bound_field(form, field_name))
        self.bound_field = bound_phone_list(kind)(form, self, field_name)
        return self.bound_field

    def widget_attrs(self, widget):
        # A limit is on the stored text. On the input it would cut off what is typed.
        return {name: value for name, value in super().widget_attrs(widget).items() if not name.endswith("length")}

    def reading_options(self, chosen_country=""):
        country, phone_code = self.text_option("country"), self.text_option("phone-code")
        if country and self.option("country-picker") and chosen_country not in ("", country.upper()):
            country, phone_code = chosen_country, ""
        return phone_code, country, self.option("extensions"), self.option("lenient"), numbers_in(initial_of(self))

    def read(self, text, chosen_country=""):
        stored = read_list(text, *self.reading_options(chosen_country))
        return " ".join(dict.fromkeys(stored.split())) if stored and self.option("unique") else stored

    def to_python(self, value):
        text = super().to_python(value)
        if text in self.empty_values:
            return text
        # The admin lets the element post text that it has refused, which is meant in the picker's country.
        chosen_country = getattr(value, "country", "")
        stored = self.read(text, chosen_country) if chosen_country else self.read(text)
        question = "" if chosen_country else self.question_about(text)
        if stored is not None and not question:
            return stored or self.empty_value
        refused = Refused(text)
        refused.chosen_country, refused.question = chosen_country, question
        return refused

    def question_about(self, text):
        """What to ask, if the text has an entry that is a mobile in the visitor's country."""
        site, visitor, words = self.text_option("country").upper(), self.text_option("visitor-country").upper(), active_words()
        if not (site and visitor and words and international.phonenumbers) or len(text) > LONGEST_TEXT:
            return ""
        for entry, stored in read_entries(text, *self.reading_options()):
            other = visitors.as_mobile_in(visitor, entry, site)
            at_home = stored and stored.split(";")[0]
            if other and other != at_home and not self.limit_broken_by(other):
                fits_home = at_home and not self.limit_broken_by(at_home)
                return visitors.question(words, entry, {visitor: other, **({site: at_home} if fits_home else {})})
        return ""

    def refusal(self, key, describe, code=None, **params):
        """A site's own message for `key`, or else the one that `describe` makes of the element's words."""
        message, words = self.error_messages[key], active_words()
        own = message is GENERAL_MESSAGES[key] and words and describe(words)
        if not own:
            return forms.ValidationError(message, code=code or key, params=params or None)
        return OwnRefusal(own.replace("%", "%%") if params else own, code=code or key, params=params or None)

    def describe_unread(self, words, text):
        wants_one = self.text_option("max-count") == "1"
        if len(text) > LONGEST_TEXT:
            return words.say("input-too-long", wants_one=wants_one)
        options = phone_code, country, *_ = self.reading_options(getattr(text, "chosen_country", ""))
        # Without phonenumbers, the fault may be only that the number has no plus.
        if country and not international.phonenumbers:
            return ""
        entry = next((entry for entry, stored in read_entries(text, *options) if not stored), "")
        if not entry:
            return ""
        fault = fault_of(entry, country.upper(), phone_code)
        offer = offer_for(entry, country.upper(), words) if country and fault == "ambiguous" else ""
        return f"{words.say(fault, entry, wants_one=wants_one)} {offer}".strip()

    def validate(self, value):
        super().validate(value)
        if value in self.empty_values:
            return
        has_country = bool(self.text_option("country"))
        if isinstance(value, Refused) or self.read(value) is None:
            question = getattr(value, "question", "")
            key = "invalid_e164" if has_country else "invalid"
            raise self.refusal(key, lambda words: question or self.describe_unread(words, value), "invalid")
        numbers = value.split()
        count = Count(len(numbers))
        count.numbers = numbers
        self.validate_count(count)
        if has_country:
            known = numbers_in(initial_of(self))
            self.validate_kinds(number for number in numbers if number.split(";")[0] not in known)

    def shown(self, numbers):
        return show_list(" ".join(numbers), self.text_option("phone-code"), self.text_option("country"))

    def validate_count(self, count):
        numbers = getattr(count, "numbers", ())
        for code, name, is_beyond in [("max_count", "too-many", int.__gt__), ("min_count", "too-few", int.__lt__)]:
            option = self.text_option(code.replace("_", "-"))
            if option.isdecimal() and is_beyond(count, int(option)):
                limit = int(option)
                extra = self.shown(numbers[limit:])
                raise self.refusal(code, lambda words: numbers and words.say(name, extra, limit), count=limit)

    def limit_broken_by(self, number):
        return limits.broken_by(number, *map(self.text_option, ["countries", "types", "exclude-countries", "country"]))

    def validate_kinds(self, numbers):
        of_types = {"mobile": "not-mobile", "fixed-line": "not-fixed-line"}.get(self.text_option("types"), "wrong-type")
        for number in numbers:
            code = self.limit_broken_by(number)
            if code:
                name = of_types if code == "types" else "unsupported-country"
                raise self.refusal(code, lambda words: words.say(name, self.shown([number])), number=number)

    def clean(self, value):
        # Nobody could mend a disabled field, and its stored text must stay as it is.
        return value if self.disabled else super().clean(value)

    def has_changed(self, initial, data):
        def numbers(text):
            return normalize(self.to_python(text))

        return not self.disabled and numbers(initial) != numbers(data)


bind_before_cleaning(PhoneListField)
