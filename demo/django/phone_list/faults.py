"""What is wrong with an entry that the server cannot read, as the name of one of the element's messages."""

from __future__ import annotations

import re
from typing import Any

from . import international
from .entries import EXTENSION, digits_of
from .words import Words
from .zone_seven import LISTED_CODE, city_codes

ONLY_DIGITS_AND_MARKS = re.compile(r"[-+0-9 ()./]*")
ENDING = re.compile(r"[0-9]{2}[- ]?[0-9]{2} ?/ ?[0-9]{1,4}$")
LOCAL = re.compile(r"[1-9](?:[-. ]?[0-9]){4,6}")
NATIONAL_LENGTH = 10


def fault_of(entry: str, country: str, phone_code: str) -> str:
    parts = EXTENSION.fullmatch(entry)
    if not re.search(r"\d", entry):
        return "no-number"
    if parts and parts[2] and ONLY_DIGITS_AND_MARKS.fullmatch(parts[1]):
        return "extension"
    if not ONLY_DIGITS_AND_MARKS.fullmatch(entry):
        return "invalid-characters"
    if ENDING.search(entry):
        return "shortened"
    if country and (country not in ("RU", "KZ") or international.DIALLED_ABROAD.match(entry)):
        return fault_by_library(international.respelled(entry, country), country)
    return fault_in_zone_seven(entry, phone_code)


def fault_by_library(entry: str, country: str) -> str:
    if LOCAL.fullmatch(entry):
        return "missing-area-code"
    # It is a number, and its groups may also be a list or have an ending.
    if international.existing(entry, country):
        return "ambiguous"
    library: Any = international.phonenumbers
    try:
        number = library.parse(entry, country)
    except library.NumberParseException as error:
        by_error = {error.TOO_LONG: "too-long", error.INVALID_COUNTRY_CODE: "unknown-code"}
        return by_error.get(error.error_type, "too-short")
    # A length that only a few service numbers have is more likely a slip.
    length = library.is_possible_number_for_type_with_reason(number, library.PhoneNumberType.FIXED_LINE_OR_MOBILE)
    lengths = library.ValidationResult
    if length in (lengths.TOO_SHORT, lengths.IS_POSSIBLE_LOCAL_ONLY) or international.existing(entry + "5", country):
        return "too-short"
    if length == lengths.TOO_LONG or international.existing(entry[:-1], country):
        return "too-long"
    return "no-such-number"


def fault_in_zone_seven(entry: str, phone_code: str) -> str:
    digits = digits_of(entry)
    if LOCAL.fullmatch(entry) and not re.match("[78][-. ][0-9]{3}", entry):
        fitting = [city for city in city_codes(phone_code) if len(city + digits) == NATIONAL_LENGTH + 1]
        return ("missing-area-code", "ambiguous", "which-city")[min(len(fitting), 2)]
    if re.match(r"\+[^7]", entry):
        return "ambiguous" if len(digits) == NATIONAL_LENGTH + 1 and digits[0] != "8" else "unsupported-country"
    has_prefix = digits[0] in "78" and (len(digits) != NATIONAL_LENGTH or not LISTED_CODE.match(digits))
    national = digits[1:] if has_prefix or re.match(r"\+7|[78]\D", entry) else digits
    if len(national) != NATIONAL_LENGTH:
        return "too-short" if len(national) < NATIONAL_LENGTH else "too-long"
    return "ambiguous" if LISTED_CODE.match(national) else "unknown-code"


def offer_for(entry: str, country: str, words: Words) -> str:
    """The library's reading of an entry that may also be read otherwise, in a spelling that the server takes."""
    number = international.existing(international.respelled(entry, country), country)
    library: Any = international.phonenumbers
    region = number and library.region_code_for_number(number)
    return words.offer(international.spell(number, "INTERNATIONAL"), region) if region in words.countries else ""
