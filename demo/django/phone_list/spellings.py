"""Ordinary spellings that the phonenumbers package reads as the element does."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable

NOT_ASCII = re.compile(r"[^\x00-\x7f]")
BRACKETED_CODE = re.compile(r"^\((\+[0-9]{1,3})\) ?")
CODE = re.compile(r"\+([0-9]{1,3})(?![0-9])")
TRUNK_AFTER_CODE = re.compile(r"^(\+[0-9]{1,3})(?: ?\(0\) ?| 0(?=[1-9][0-9 ]*$))")
# Further on, or before fewer digits, a slash may part two numbers or lead an ending.
SLASH_AFTER_AREA_CODE = re.compile(r"^(0[1-9][0-9]{1,3}|\+[0-9]{1,3} [0-9]{2,4}) ?/ ?(?=[1-9](?:[- ]?[0-9]){5})")
NORTH_AMERICAN_WITH_ONE = re.compile(r"1[-. ]?(\([0-9]{3}\) ?|[0-9]{3}[-. ])([0-9]{3}[-. ][0-9]{4})")
# No group of these is long enough to be a number, or short enough to be a stub.
SHORT_GROUPS = re.compile(r"(\+[0-9]{1,3} |0)[0-9]{1,4}(?P<rest>( [0-9]{2,4}){2,4})")


def plain_characters(text: str) -> str:
    """The digits, spaces and dashes of any script as ASCII, and without the marks that nobody can see."""

    def plain(found: re.Match[str]) -> str:
        character = found[0]
        if character.isdecimal():
            return str(int(character))
        if "\uff01" <= character <= "\uff5e":
            return unicodedata.normalize("NFKC", character)
        return {"Cf": "", "Zs": " ", "Pd": "-"}.get(unicodedata.category(character), character)

    return NOT_ASCII.sub(plain, text)


def plainly_spelled(text: str, home_code: int, dials_zero: Callable[[int], bool]) -> str:
    """Without the marks that only group digits in another way. `dials_zero` tells if a code's trunk prefix is 0."""
    text = BRACKETED_CODE.sub(r"\1 ", text)
    if home_code == 1 and NORTH_AMERICAN_WITH_ONE.fullmatch(text):
        return NORTH_AMERICAN_WITH_ONE.sub(r"\1\2", text)
    # Elsewhere a 0 is part of the number or a slip, and nobody writes a slash after an area code.
    code = CODE.match(text)
    if not dials_zero(int(code[1]) if code else home_code):
        return text
    return SLASH_AFTER_AREA_CODE.sub(r"\1 ", TRUNK_AFTER_CODE.sub(r"\1 ", text))


def is_evenly_grouped(text: str) -> bool:
    """Whether what follows the codes is in pairs, threes or fours, with none that stands out as a tail."""
    found = SHORT_GROUPS.fullmatch(text)
    lengths = [len(group) for group in found["rest"].split()] if found else []
    return bool(lengths) and max(lengths) - min(lengths) <= 1 and sum(lengths) <= 8
