from unittest import skipUnless

from django import forms
from django.test import SimpleTestCase, override_settings

from phone_list import international
from phone_list.fields import PhoneListField


# A project that has copied the folder runs these under its own settings.
@skipUnless(international.phonenumbers, "These tests need phonenumbers")
@override_settings(LANGUAGE_CODE="en", USE_I18N=True)
class EnglishTestCase(SimpleTestCase):
    pass


def form_with(**options):
    return type("Form", (forms.Form,), {"phone": PhoneListField(**options)})
