"""Shows stored text as the element does."""

import re

from . import international
from .zone_seven import ELEVEN, city_codes

STORED = re.compile(r"([0-9]+|\+[0-9]{6,})(?:;ext=([0-9]+))?")


def show_eleven(digits, cities):
    def in_pairs(start):
        return f"{digits[start:7]}-{digits[7:9]}-{digits[9:]}"

    if digits.startswith("7800"):
        return f"8 800 {in_pairs(4)}"
    for city in cities:
        if digits.startswith(city):
            return f"(+7 {city[1:]}) {in_pairs(len(city))}"
    return f"+{digits[0]} {digits[1:4]} {in_pairs(4)}" if digits[0] in "17" else f"+{digits}"


def show_number(stored, cities, country):
    """Nothing, for digits that are not a stored number."""
    digits = re.sub("^8", "7", stored).lstrip("+")
    is_e164 = stored.startswith("+")
    number = is_e164 and digits[0] != "7" and international.phonenumbers and international.existing(stored)
    if number:
        is_home = international.phonenumbers.region_code_for_number(number) == country
        return international.spell(number, "NATIONAL" if is_home else "INTERNATIONAL")
    if ELEVEN.fullmatch(digits):
        return show_eleven(digits, cities)
    return stored if is_e164 else None


def show_list(stored, phone_code="", country="", extension_word="ext."):
    """Text that is not stored text comes back as it is."""
    pieces = [STORED.fullmatch(piece) for piece in stored.split()]
    if not all(pieces):
        return stored
    cities = city_codes(phone_code)
    numbers = [show_number(piece[1], cities, country.upper()) for piece in pieces]
    if not any(numbers):
        return stored
    return ", ".join(
        f"{number} {extension_word} {piece[2]}" if number and piece[2] else number or piece[0]
        for number, piece in zip(numbers, pieces)
    )
