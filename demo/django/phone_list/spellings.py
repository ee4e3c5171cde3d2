"""Ordinary spellings that the phonenumbers package reads as the element does."""

from __future__ import annotations

import re

PLAIN_MARKS = str.maketrans({**dict.fromkeys("\u00a0\u2007\u2009\u202f", " "), **dict.fromkeys("‐‑‒–", "-")})
# In Italy that 0 is part of the number.
TRUNK_AFTER_CODE = re.compile(r"^((?:\+|00)(?!39|378)[0-9]{1,3}) ?\(0\) ?")
# Further on, or before fewer digits, a slash may part two numbers or lead an ending.
SLASH_AFTER_AREA_CODE = re.compile(r"^(0[1-9][0-9]{1,3}|\+[0-9]{1,3} [0-9]{2,4}) ?/ ?(?=[1-9](?:[- ]?[0-9]){5})")
# No group of these is long enough to be a number, or short enough to be a stub.
SHORT_GROUPS = re.compile(r"(\+[0-9]{1,3} |0)[0-9]{1,4}(?P<rest>( [0-9]{2,4}){2,4})")


def plainly_spelled(text: str) -> str:
    """Without the marks that only group digits in another way."""
    return SLASH_AFTER_AREA_CODE.sub(r"\1 ", TRUNK_AFTER_CODE.sub(r"\1 ", text))


def with_plus(text: str, way_abroad: str) -> str:
    """People write 00 for the plus wherever they are. `way_abroad` is the pattern of what is dialled at home."""
    # Unless the code is set apart, or where carriers have prefixes that start so, it may be something else.
    is_free = way_abroad == "00" or not re.search("00", way_abroad)
    return re.sub(r"^00 ?(?=[1-9][0-9]{0,2} )", "+", text) if is_free else text


def is_evenly_grouped(text: str) -> bool:
    """Whether what follows the codes is in pairs, threes or fours, with none that stands out as a tail."""
    found = SHORT_GROUPS.fullmatch(text)
    lengths = [len(group) for group in found["rest"].split()] if found else []
    return bool(lengths) and max(lengths) - min(lengths) <= 1 and sum(lengths) <= 8
