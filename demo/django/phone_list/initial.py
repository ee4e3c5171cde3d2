"""The numbers that a form started with. They always pass, even if this server's data does not know them."""

import inspect
import re

import django
from django import forms

STORED = re.compile(r"(\+[0-9]{6,15}|[0-9]{11})(;ext=[0-9]+)?")


def initial_of(field):
    if field.bound_field is not None:
        return field.bound_field.initial
    if django.VERSION >= (4,):
        return field.initial
    # Django 3.2 cleans a field without binding it, so only the callers can tell which form it is in.
    frame = inspect.currentframe()
    while frame:
        form = frame.f_locals.get("self") if frame.f_code.co_name in ("_clean_fields", "changed_data") else None
        if isinstance(form, forms.BaseForm):
            return next((form[name].initial for name, own in form.fields.items() if own is field), field.initial)
        frame = frame.f_back
    return field.initial


def numbers_in(stored):
    """Each stored number: with its extension, without it, and as the element respells eleven digits under `country`."""
    matches = filter(None, map(STORED.fullmatch, stored.split())) if isinstance(stored, str) else []
    return {spelling for match in matches for spelling in (match[0], match[1], as_e164(match[1]))}


def as_e164(number):
    return number if number.startswith("+") else "+" + re.sub("^8", "7", number)
