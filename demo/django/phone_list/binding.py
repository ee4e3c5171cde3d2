"""Django 4 and later bind each field to its form before they clean it. This does that for ours on Django 3.2."""

from __future__ import annotations

from functools import wraps

import django
from django import forms


def bind_before_cleaning(kind: type[forms.Field]) -> None:
    """Django 3.2 tells a field nothing of its form while it cleans, and the field needs its initial value then."""
    if django.VERSION >= (4,):
        return
    full_clean = forms.BaseForm.full_clean

    @wraps(full_clean)
    def bind_and_clean(form: forms.BaseForm) -> None:
        for name, field in form.fields.items():
            if isinstance(field, kind):
                field.bound_field = form[name]
        full_clean(form)

    forms.BaseForm.full_clean = bind_and_clean
