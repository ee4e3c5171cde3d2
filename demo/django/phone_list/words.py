"""The element's own words, in the active language. The package's build writes them to languages/."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from django.utils.translation import get_language, get_language_bidi

FOLDER = Path(__file__).parent / "languages"
LONGEST_QUOTE = 80
# Django's "pt" is Portugal's, and the web's is Brazil's.
TAGS = {"pt": "pt-pt"}


@dataclass(frozen=True)
class Words:
    tag: str
    # The static file that teaches it to the element, unless it is built in.
    script: str | None
    messages: dict[str, str | dict[str, str]]
    for_one_number: dict[str, str]
    plurals: list[str]
    # The name and the calling code of each region.
    countries: dict[str, list[str]]

    def say(self, name: str, text: str = "", count: int = 0, wants_one: bool = False) -> str:
        """The message of a problem's code or reason, about `text`."""
        for_one = self.for_one_number.get("several" if name == "shortened" else name)
        message = for_one if wants_one and for_one else self.messages[name]
        if isinstance(message, dict):
            message = message.get(self.plurals[count if count < 100 else 100 + count % 100], message["other"])
        quote = text if len(text) <= LONGEST_QUOTE else text[:LONGEST_QUOTE] + "…"
        return re.sub("{(text|count)}", lambda found: quote if found[1] == "text" else str(count), message)

    def offer(self, number: str, region: str) -> str:
        # In text that runs right to left, the groups of a number would too.
        isolated = f"\u2066{number}\u2069" if get_language_bidi() else number
        return self.say("use", f"{isolated} ({self.countries[region][0]})") + "."

    def assumption(self, region: str) -> str:
        """Tells in which country a number without its code will be read."""
        if region not in self.countries:
            return ""
        name, code = self.countries[region]
        return f"{self.say('country')}: {name} (\u200e+{code}). {self.say('fromAbroad')}"


@lru_cache(maxsize=None)
def words_in(language: str) -> Words | None:
    parts = TAGS.get(language, language).split("-")
    known = {path.stem: path for path in FOLDER.glob("*.json")}
    for tag in [*("-".join(parts[:count]) for count in range(len(parts), 0, -1)), "en"]:
        if tag in known:
            data = json.loads(known[tag].read_text(encoding="utf-8"))
            script, messages, for_one_number = data.get("script"), data["messages"], data["forOneNumber"]
            return Words(tag, script, messages, for_one_number, data["plurals"], data["countries"])
    return None


def active_words() -> Words | None:
    """The closest language there is. A folder that was copied before the build has none."""
    return words_in((get_language() or "en").lower())
