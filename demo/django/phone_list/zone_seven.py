"""Reads the numbers that are stored as eleven digits."""

import re

from .entries import digits_of, entries_of

# +7 numbers, and foreign ones of eleven digits.
ELEVEN = re.compile(r"7(?![78]9)[346-9][0-9]{9}|[1-69][0-9]{10}")
LISTED_CODE = re.compile(
    r"3(0[12]|36|4[1-35-79]|5[1-3]|65|8[1-58]|9[0145])|4(01|1[1356]|2[13467]|7[1-5]|8[1-7]|9[1-689])"
    r"|7(0[0-25-8]|1[0-8]|2[1-9]|47|51|6[0-4]|7[15-8]|85)"
    r"|8(0|1[1-8]|2[01]|3[13-6]|4[0-8]|5[15-7]|6[0-35-79]|7[1-37-9])|9"
)
LANDLINE = re.compile(r"7([34]|7[12]|8[1-8])")
LOCAL = r"(?:\d{1,3}[- ]\d\d[- ]\d\d|\d{3}[- ]\d{3,4}|\d{5,7})"
PREFIX = r"(?:\+7|[78])[-. ]?"
# Each later group needs its mark, or a long run of digits could be split in exponentially many ways.
GROUPS = r"[-. ]?\d{2,}(?:[-. ]\d{2,})*"
# Each gives the national number. A plus, a prefix or brackets tell that digits are not local.
WHOLE = [
    re.compile(pattern, re.ASCII)
    for pattern in [
        rf"(?:{PREFIX})?(\(\d{{3,5}}\)[-. ]?\d{GROUPS})",
        rf"(?:\+7[-. ]?|[78][-. ])(\d{{3}}(?:[-. ]?\d)?{GROUPS})",
        rf"(?:{PREFIX})?(\d{{3,5}}[-. ]{LOCAL})",
        rf"(\d{{3,5}}[-. ]{LOCAL})",
        r"8?(\d{10})",
    ]
]
LONGEST_ENTRY = 30
SHOWN = re.compile(r"\+[17] \d{3} \d{3}-\d\d-\d\d|\(\+7 \d{3,5}\) \d{1,3}-\d\d-\d\d", re.ASCII)


def city_code(phone_code):
    """`phone_code` as the element takes it: 7 and a city code, or nothing."""
    digits = re.sub(r"^(?!7)", "7", digits_of(re.sub(r"^\D*8\D+(?=\d{3})", "", str(phone_code or ""))))
    return digits if re.fullmatch(r"7(?![78]9)[346-9]\d{2,4}", digits) else ""


def read_whole(text, city):
    """The eleven digits that one whole number is stored as, but with 7 for a toll-free 8."""
    digits = digits_of(text)
    if SHOWN.fullmatch(text) or re.fullmatch(r"\+?[1-79][0-9]{10}", text):
        is_our_spelling = text[0] != "(" or text.startswith(f"(+7 {city[1:]})")
        return digits if is_our_spelling or LISTED_CODE.match(digits[1:]) else None
    # "35130 47215" may be two local numbers, and the 8 of "87241 993508" may be no prefix.
    if len(text) > LONGEST_ENTRY or re.match(rf"([0-9]{{{11 - len(city)}}}|87[0-9]{{3}})[-. ]", text):
        return None
    matches = filter(None, (pattern.fullmatch(text) for pattern in WHOLE))
    for national in (digits_of(match[1]) for match in matches):
        if len(national) == 10 and LISTED_CODE.match(national):
            return "7" + national
    return None


def city_codes(phone_code):
    """Each code of a `phone_code`. In "7, 495" the comma is punctuation, and in "78,452" a thousands separator."""
    listed = [city_code(part) for part in str(phone_code or "").split(",") if part.strip()]
    is_list = listed and (listed[0] or not city_code(phone_code))
    codes = listed if is_list else [city_code(phone_code)]
    return list(dict.fromkeys(filter(None, codes)))


def complete(local, cities):
    """A local number's eleven digits, if it fits exactly one of the cities."""
    fitting = [city + digits_of(local) for city in cities if len(city + digits_of(local)) == 11]
    return fitting[0] if len(fitting) == 1 and digits_of(local).strip("0") else ""


def read_eleven(text, phone_code, extensions):
    cities = city_codes(phone_code)
    # After two commas, or another city's landline, local digits have a second meaning.
    is_city_sure = ",," not in text
    last_extension = None
    is_after_american = False
    for number, extension in entries_of(text, extensions):
        if re.fullmatch(LOCAL, number, re.ASCII):
            is_sure = is_city_sure and not (last_extension and number.isdigit())
            digits = complete(number, cities) if is_sure and not re.match(r"[78][- ]\d{3}", number) else ""
        else:
            readings = {read_whole(number, city) for city in cities or [""]}
            digits = "" if None in readings else readings.pop()
            is_shown = number.startswith("+7 ") and SHOWN.fullmatch(number)
            if LANDLINE.match(digits) and not digits.startswith(tuple(cities)) and not is_shown:
                is_city_sure = False
        # After a +1 number, ten digits may be another of those.
        if is_after_american and len(digits_of(number)) == 10:
            digits = ""
        last_extension, is_after_american = extension, digits.startswith("1")
        yield re.sub(r"^7(?=800)", "8", digits) if ELEVEN.fullmatch(digits) else None, extension
