from django import template
from django.utils.html import escape
from django.utils.translation import get_language

from ..showing import show_list

register = template.Library()


@register.filter
def phones(stored, home=""):
    """Stored text as it is shown, escaped. `home` is a phone code, or a country such as "GB"."""
    home = str(home or "")
    phone_code, country = ("", home) if home.isalpha() else (home, "")
    word = "доб." if (get_language() or "").startswith("ru") else "ext."
    return escape(show_list(str(stored or ""), phone_code, country, word))
