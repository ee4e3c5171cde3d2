"""
Without JavaScript the server gets text as typed. It reads plain lists, and refuses whatever the
element might read otherwise or would ask about.
"""

import re

from .entries import entries_of
from .international import read_e164
from .spellings import plain_characters
from .zone_seven import read_eleven

# The element's own limit.
LONGEST_TEXT = 100_000


def read_entries(text, phone_code="", country="", extensions=False, lenient=False, known=()):
    """Each entry as it is written, and its stored text or None. The stored numbers in `known` pass unchecked."""
    text = plain_characters(text)
    if country:
        read = read_e164(text, country, extensions, phone_code, lenient)
    else:
        read = read_eleven(text, phone_code, extensions)
    for (written, _), (number, extension) in zip(entries_of(text, extensions), read):
        number = number or (written in known and written)
        yield written, (f"{number};ext={extension}" if extension else number) if number else None


def read_list(text, phone_code="", country="", extensions=False, lenient=False, known=()):
    """The stored text for a plain list, or None."""
    if len(text) > LONGEST_TEXT:
        return None
    numbers = []
    for _, stored in read_entries(text, phone_code, country, extensions, lenient, known):
        if not stored:
            return None
        numbers.append(stored)
    return " ".join(numbers)


def normalize(stored):
    """Respaces stored text, and respells what older servers kept as 8908… or 7800…."""
    numbers = (re.sub(r"^8(?=[0-9]{10}\b)", "7", number) for number in (stored or "").split())
    return " ".join(re.sub(r"^7(?=800[0-9]{7}\b)", "8", number) for number in numbers)
