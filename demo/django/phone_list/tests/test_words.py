from unittest import mock

from django import forms
from django.contrib.staticfiles import finders
from django.core.exceptions import ValidationError
from django.utils import translation

from phone_list.fields import PhoneListField

from .base import EnglishTestCase, form_with


def error_of(text, **options):
    return " ".join(form_with(**options)({"phone": text}).errors.get("phone", []))


class MessageTests(EnglishTestCase):
    def test_names_the_entry_and_its_fault(self):
        for text, options, expected in [
            ("07400 123456, 07400 12", {"country": "GB"}, "“07400 12” has too few digits"),
            ("07400 1234567", {"country": "GB"}, "“07400 1234567” has too many digits. Check it, and put commas"),
            ("07400 1234567", {"country": "GB", "max_count": 1}, "has too many digits. Check the number."),
            ("+1 212 155 0123", {"country": "GB"}, "is not a number that exists"),
            ("020 7946 0958/59", {"country": "GB"}, "looks shortened"),
            ("020 7946 0958 x5", {"country": "GB"}, "has an extension"),
            ("020 7946 0958 (100% desk)", {"country": "GB"}, "“020 7946 0958 (100% desk)” is not just a phone number"),
            ("2345678", {"country": "DE"}, "has no area code"),
            ("030 12345 54321", {"country": "DE"}, "can be read in more than one way"),
            ("+442079460958", {"country": "GB", "types": ["mobile"]}, "“020 7946 0958” is not a mobile number"),
            ("+33123456789", {"country": "GB", "countries": "GB"}, "“+33 1 23 45 67 89” is from a country not"),
            ("07400 123456, 07400 123457", {"country": "GB", "max_count": 1}, "only 1 number. Remove “07400 123457”"),
            ("none", {}, "“none” holds no phone number"),
            ("8908127166", {}, "has too few digits"),
            ("722-16-25", {"phone_code": "7495, 7499"}, "could be in either of two area codes"),
            ("+47 22 12 34 56", {}, "is from a country not accepted here"),
        ]:
            with self.subTest(text):
                self.assertIn(expected, error_of(text, **options))

    def test_speaks_the_active_language_and_brings_its_script(self):
        for language, words, script in [
            ("de-at", "„12“", "phone_list/de.min.js"),
            ("zh-hans", "位数", "phone_list/zh.min.js"),
            ("pt", "Faltam", "phone_list/pt.min.js"),
        ]:
            with self.subTest(language), translation.override(language):
                form = form_with()({"phone": "12"})
                self.assertIn(words, form.errors["phone"][0])
                self.assertIn(f' lang="{language[:2]}', str(form["phone"]))
                self.assertIn(script, form.media._js)
                self.assertTrue(all(map(finders.find, form.media._js)))
        self.assertNotIn("lang=", str(form_with()()["phone"]))

    def test_chooses_plurals_by_the_language(self):
        with translation.override("pl"):
            nouns = [error_of("79081271669", min_count=count).split()[-1] for count in (2, 5, 112, 1022)]
        self.assertEqual(nouns, ["numery.", "numerów.", "numerów.", "numery."])

    def test_only_its_own_message_gives_way_to_the_elements(self):
        own, sites = (form_with(error_messages=messages)({"phone": "12"}) for messages in [{}, {"invalid": "No."}])
        self.assertIn("prefer-own-errors", str(own["phone"]))
        self.assertEqual(sites.errors["phone"], ["No."])
        self.assertNotIn("prefer-own-errors", str(sites["phone"]))

    def test_offers_a_spelling_that_it_takes(self):
        self.assertIn("Use +49 171 2345678 (Germany).", error_of("0171-234 567 8", country="DE"))
        self.assertEqual(error_of("+49 171 2345678", country="DE"), "")

    def test_keeps_an_offer_left_to_right(self):
        with translation.override("ar"):
            self.assertIn("\u2066+44 7400 123456\u2069", error_of("07400 123456", country="DE", visitor_country="GB"))

    def test_a_message_that_is_set_on_the_class_wins(self):
        with mock.patch.dict(PhoneListField.default_error_messages, types="Mobiles only."):
            self.assertEqual(error_of("+442079460958", country="GB", types="mobile"), "Mobiles only.")

    def test_a_subclass_may_pass_on_the_count_alone(self):
        class Counting(PhoneListField):
            def validate_count(self, count):
                super().validate_count(count)

        with self.assertRaisesMessage(ValidationError, "Remove “07400 123457”"):
            Counting(country="GB", max_count=1).clean("07400 123456, 07400 123457")

    def test_has_general_messages_in_a_folder_that_was_never_built(self):
        with mock.patch("phone_list.words.words_in", return_value=None):
            self.assertIn("Write each number in full", error_of("12"))


class VisitorTests(EnglishTestCase):
    def test_names_the_assumed_country_until_the_picker_comes(self):
        hint = '<span slot="no-script" class="phone-list-hint">Country: Germany (\u200e+49). From another country?'
        self.assertIn(hint, str(form_with(country="DE", country_picker=True)()["phone"]))
        self.assertNotIn("no-script", str(form_with(country="DE")()["phone"]))

    def test_has_autofill_give_the_whole_number(self):
        options = {"country": "DE", "country_picker": True}
        self.assertIn('autocomplete="tel"', str(form_with(**options)()["phone"]))
        for form in [
            form_with(country="DE")(),
            form_with(**options)(prefix="fax"),
            form_with(**options, widget=forms.TextInput({"autocomplete": "off"}))(),
        ]:
            self.assertNotIn('autocomplete="tel"', str(form["phone"]))

    def test_asks_about_a_number_that_may_be_the_visitors(self):
        options = {"country": "NL", "visitor_country": "FR"}
        both = "Use +33 6 12 34 56 78 (France). Use +31 6 12345678 (Netherlands)."
        self.assertIn(both, error_of("06 12345678", **options))
        self.assertIn(
            "another country. Add its country code. Use +44 7400 123456",
            error_of("07400 123456", country="FR", visitor_country="GB"),
        )
        for text, more in [("+31 6 12345678", {}), ("020 123 4567", {}), ("06 12345678", {"countries": "NL"})]:
            self.assertEqual(error_of(text, **options, **more), "")
