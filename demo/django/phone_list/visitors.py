"""Without JavaScript no flag says which country is assumed, so a number that may be the visitor's is asked about."""

from __future__ import annotations

from typing import Any

from . import international, limits
from .words import Words


def as_mobile_in(region: str, entry: str, site: str) -> str | None:
    """The stored number, if an entry without a code is a mobile in a region of another calling code than the site's."""
    library: Any = international.phonenumbers
    code = library.country_code_for_region(region)
    text = entry.replace("/", " ")
    if code in (0, library.country_code_for_region(site)) or "+" in text or not international.PLAIN.fullmatch(text):
        return None
    number = international.existing(text, region)
    is_mobile = number and number.country_code == code and limits.is_of_type(number, "MOBILE")
    return str(international.spell(number, "E164")) if is_mobile else None


def question(words: Words, entry: str, readings: dict[str, str]) -> str:
    """Asks which number is meant. `readings` has a stored one for each region that the entry fits."""

    def shown(stored: str) -> str:
        number = international.existing(stored, lenient=True)
        return str(international.spell(number, "INTERNATIONAL")) if number else stored

    offers = [words.offer(shown(stored), region) for region, stored in readings.items()]
    return " ".join([words.say("ambiguous" if len(offers) > 1 else "foreign", entry, wants_one=True), *offers])
