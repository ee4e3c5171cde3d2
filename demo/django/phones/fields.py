"""The names that programs import from here. Their code is in the phone_list app."""

from phone_list.entries import EXTENSION, SEPARATOR, digits_of, entries_of
from phone_list.fields import BoundPhoneList, PhoneListField
from phone_list.international import E164, read_e164
from phone_list.reading import normalize, read_list
from phone_list.widgets import PhoneListWidget, Submitted
from phone_list.zone_seven import (
    ELEVEN,
    GROUPS,
    LANDLINE,
    LISTED_CODE,
    LOCAL,
    LONGEST_ENTRY,
    PREFIX,
    SHOWN,
    WHOLE,
    city_code,
    read_eleven,
    read_whole,
)
