"""Reads the numbers that are stored as E.164. Without the phonenumbers package, only their form is checked."""

import re
from itertools import accumulate, repeat

from .entries import digits_of, entries_of
from .spellings import is_evenly_grouped, plainly_spelled
from .zone_seven import read_eleven

try:
    import phonenumbers
except ImportError:
    phonenumbers = None

E164 = re.compile(r"\+[1-9][0-9]{5,14}")
PLAIN = re.compile(r"\+?(\([0-9]+\)|[0-9])([-. ]?(\([0-9]+\)|[0-9]))*[0-9]")
STUB = re.compile(r"([0-9]{4}-[0-9]|[0-9]{6}-[0-9]{2})$")
RUN_AND_STUB = re.compile(r"[0-9]{7}-[0-9]{2}$")
FORMER_VIETNAMESE = re.compile(r"(\+84 ?)?(\(0?[357][0-9]\) ?[236][-. 0-9]+|0?[357][0-9][-. ][236][0-9]{6})")
DIALLED_ABROAD = re.compile(r"\+[^7]|00")
LONGEST_SPELLING = 30
NORTH_AMERICAN_CUTS = {3, 6, 10}
# A shorter national number may be a local one, unless it has its trunk prefix.
SHORTEST_BARE = 8
# The library gives France some of the ranges that the element reads as overseas.
OVERSEAS = re.compile(r"\+33(26[239]|508|59[046]|639|69[0-467])")


def existing(text, region=None, lenient=False):
    try:
        number = phonenumbers.parse(text, region)
    except phonenumbers.NumberParseException:
        return None
    # The library also calls a local number possible, and allows some more digits than E.164 does.
    is_possible = phonenumbers.is_possible_number_with_reason(number) == phonenumbers.ValidationResult.IS_POSSIBLE
    is_number = (lenient and is_possible) or phonenumbers.is_valid_number(number)
    return number if is_number and E164.fullmatch(spell(number, "E164")) else None


def spell(number, style):
    return phonenumbers.format_number(number, getattr(phonenumbers.PhoneNumberFormat, style))


def cuts_of(text):
    return set(accumulate(len(group) for group in re.findall("[0-9]+", text)))


def dials_zero(code):
    return phonenumbers.ndd_prefix_for_region(phonenumbers.region_code_for_country_code(code), True) == "0"


def with_plus(text, region):
    """People write 00 for the plus wherever they are. At home those digits may dial another number, through a carrier."""
    coded = re.sub(r"^00 ?(?=[1-9])", "+", text)
    return coded if existing(text, region) in (None, existing(coded, region)) else text


def respelled(text, region):
    return plainly_spelled(with_plus(text, region), phonenumbers.country_code_for_region(region), dials_zero)


def read_spelled(text, region):
    """A number with the digits of its usual form, and no group that may be an ending or another number."""
    text = respelled(text, region)
    number = len(text) <= LONGEST_SPELLING and PLAIN.fullmatch(text) and existing(text, region)
    if not number:
        return None
    is_national = not text.startswith("+")
    stored, usual = spell(number, "E164"), spell(number, "NATIONAL" if is_national else "INTERNATIONAL")
    digits = digits_of(text)
    if digits != digits_of(usual):
        return None
    if is_national:
        is_home = number.country_code == phonenumbers.country_code_for_region(region)
        if not is_home or OVERSEAS.match(stored) or (len(digits) < SHORTEST_BARE and digits[0] != "0"):
            return None
    return stored if text == usual or not has_doubtful_groups(text, usual, region) else None


def has_doubtful_groups(text, usual, region):
    digits, plus = digits_of(text), "+" * text.startswith("+")
    odd_cuts, usual_cuts = cuts_of(text) - cuts_of(usual), sorted(cuts_of(usual))
    end_of_codes = usual_cuts[min(len(plus), len(usual_cuts) - 1)]
    is_foreign = plus and not digits.startswith(str(phonenumbers.country_code_for_region(region)))
    at_home = is_foreign and existing(digits, region)
    return (
        # The plus may be a slip before a home number.
        (at_home and (cuts_of(text) == cuts_of(spell(at_home, "NATIONAL")) or min(cuts_of(text)) != usual_cuts[0]))
        or (is_foreign and cuts_of(text) == NORTH_AMERICAN_CUTS)
        # The home code, set apart, is a prefix.
        or (re.match(rf"{phonenumbers.country_code_for_region(region)}\D", text))
        # The writer's code is not today's.
        or (FORMER_VIETNAMESE.fullmatch(text) and (plus or region == "VN"))
        or (plus and odd_cuts and min(cuts_of(text)) != usual_cuts[0])
        or any(cut < end_of_codes for cut in odd_cuts)
        or (odd_cuts and STUB.search(text))
        or (plus and RUN_AND_STUB.search(text))
        or (not is_evenly_grouped(text) and any(existing(plus + digits[:cut], region) for cut in odd_cuts))
    )


def checked(stored, lenient):
    if not phonenumbers:
        return stored
    number = existing(stored, lenient=lenient)
    return stored if number and spell(number, "E164") == stored else None


def read_zone_seven(text, phone_code, extensions, lenient):
    for digits, extension in read_eleven(text, phone_code, extensions):
        yield digits and checked("+" + re.sub("^8", "7", digits), lenient), extension


def read_e164(text, country, extensions, phone_code="", lenient=False):
    region = country.upper()
    in_zone_seven = region in ("RU", "KZ")
    by_zone_seven = read_zone_seven(text, phone_code, extensions, lenient) if in_zone_seven and phonenumbers else repeat((None, None))
    home = f"+{phonenumbers.country_code_for_region(region)}" if phonenumbers else ""
    is_after_foreign = False
    for (number, extension), (as_zone_seven, _) in zip(entries_of(text, extensions), by_zone_seven):
        if in_zone_seven and re.fullmatch(r"[78][0-9]{10}", number):
            number = "+7" + number[1:]
        if E164.fullmatch(number):
            stored = checked(number, lenient)
        # After a foreign number, a national one may be of that country.
        elif not phonenumbers or (is_after_foreign and "+" not in number and not number.startswith("00")):
            stored = None
        elif in_zone_seven and not DIALLED_ABROAD.match(number):
            stored = as_zone_seven
        else:
            stored = read_spelled(number, region)
        is_after_foreign = bool(stored) and not stored.startswith(home)
        yield stored, extension
