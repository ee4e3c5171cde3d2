"""The numbers that a form started with. They always pass, even if this server's data does not know them."""

import re

STORED = re.compile(r"(\+[0-9]{6,15}|[0-9]{11})(;ext=[0-9]+)?")


def initial_of(field):
    return field.initial if field.bound_field is None else field.bound_field.initial


def numbers_in(stored):
    """Each stored number: with its extension, without it, and as the element respells eleven digits under `country`."""
    matches = filter(None, map(STORED.fullmatch, stored.split())) if isinstance(stored, str) else []
    return {spelling for match in matches for spelling in (match[0], match[1], as_e164(match[1]))}


def as_e164(number):
    return number if number.startswith("+") else "+" + re.sub("^8", "7", number)
