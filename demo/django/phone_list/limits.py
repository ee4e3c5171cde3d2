"""The `countries` and `types` options. They need the phonenumbers package, and allow anything without it."""

import re

from . import international


def names_in(option):
    return re.findall(r"[^\s,]+", option.upper().replace("-", "_"))


def is_from(number, region):
    """Regions that share a calling code also share some ranges, such as +1 800."""
    phonenumbers = international.phonenumbers
    if phonenumbers.is_valid_number(number):
        return phonenumbers.is_valid_number_for_region(number, region)
    return number.country_code == phonenumbers.country_code_for_region(region)


def is_of_type(number, name):
    types = international.phonenumbers.PhoneNumberType
    own = international.phonenumbers.number_type(number)
    is_either = own == types.FIXED_LINE_OR_MOBILE and name in ("FIXED_LINE", "MOBILE")
    # Only `lenient` lets a number of no known kind come this far.
    return is_either or own in (types.UNKNOWN, getattr(types, name, None))


def broken_by(stored, countries, types):
    """The name of the option that does not allow this number, or None."""
    if not (international.phonenumbers and (countries or types)):
        return None
    number = international.phonenumbers.parse(stored.split(";")[0])
    for name, option, allows in [("countries", countries, is_from), ("types", types, is_of_type)]:
        if option and not any(allows(number, one) for one in names_in(option)):
            return name
    return None
