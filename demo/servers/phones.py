"""Checks what <phone-list-field> has posted, with the phonenumbers package."""

import re

import phonenumbers

STORED = re.compile(r"\+[1-9][0-9]{5,14}(;ext=[0-9]{1,9})?")
ONE_TYPED_NUMBER = re.compile(r"(\+[0-9]{1,3} ?)?(\([0-9]+\) ?)?[0-9]+([ .-][0-9]+)*")


def stored_text(posted: str, country: str) -> str | None:
    """Stored text, which is empty for an empty box. None refuses."""
    pieces = posted.split()
    if not all(STORED.fullmatch(piece) for piece in pieces):
        # The library would read a list or a word as digits of one number.
        if not ONE_TYPED_NUMBER.fullmatch(posted.strip()):
            return None
        pieces = [posted]
    stored = []
    for piece in pieces:
        try:
            number = phonenumbers.parse(piece, country)
        except phonenumbers.NumberParseException:
            return None
        e164 = phonenumbers.format_number(number, phonenumbers.PhoneNumberFormat.E164)
        if not phonenumbers.is_valid_number(number) or not STORED.fullmatch(e164):
            return None
        stored.append(f"{e164};ext={number.extension}" if number.extension else e164)
    return " ".join(stored)
