"""The options that limit countries and types. They need the phonenumbers package, and allow anything without it."""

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


def is_of_allowed_country(number, countries, excluded, site):
    def is_allowed(region):
        return region not in excluded and is_from(number, region)

    if countries:
        return any(map(is_allowed, countries))
    # Regions of one code share ranges such as +1 800, and those stay open to the site's own.
    phonenumbers = international.phonenumbers
    own = phonenumbers.region_code_for_number(number) or phonenumbers.region_code_for_country_code(number.country_code)
    return own not in excluded or is_allowed(site)


def broken_by(stored, countries, types, excluded="", site=""):
    """The code of the limit that does not allow this number, or None."""
    if not (international.phonenumbers and (countries or types or excluded)):
        return None
    number = international.phonenumbers.parse(stored.split(";")[0])
    if not is_of_allowed_country(number, names_in(countries), names_in(excluded), site.upper()):
        return "countries"
    if types and not any(is_of_type(number, one) for one in names_in(types)):
        return "types"
    return None
