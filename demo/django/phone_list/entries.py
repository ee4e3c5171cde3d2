"""Cuts a list at its separators."""

import re

EXTENSION = re.compile(r"(.+?)(?: ?(?:;ext=|ext\.?|доб\.?|x) ?([0-9]{1,9}))?", re.DOTALL)
SEPARATOR = re.compile(r"[,\n]|;(?!ext=)")


def digits_of(text):
    return re.sub(r"[^0-9]", "", text)


def entries_of(text, extensions):
    """Each number of a list with its extension, as written. Stored text has only spaces."""
    for entry in filter(None, map(str.strip, SEPARATOR.split(text))):
        is_stored = re.fullmatch(r"(\+?[0-9]{11}|\+[0-9]{6,15})(;ext=[0-9]+)?(\s+\+?[0-9]{6,15}(;ext=[0-9]+)?)*", entry)
        for number in entry.split() if is_stored else [entry]:
            yield EXTENSION.fullmatch(number).groups() if extensions else (number, None)
