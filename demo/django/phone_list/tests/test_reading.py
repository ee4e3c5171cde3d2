import re
from unittest import mock

from django import forms
from django.core.exceptions import ValidationError
from django.template import Context, Template

from phone_list import zone_seven
from phone_list.fields import PhoneListField
from phone_list.widgets import PhoneListWidget

from .base import EnglishTestCase


class ReadingTests(EnglishTestCase):
    def test_accepts_stored_text(self):
        cleaned = PhoneListField().clean(" 89081271669  78001003132 12125550123")
        self.assertEqual(cleaned, "79081271669 88001003132 12125550123")

    def test_reads_plain_lists(self):
        field = PhoneListField(phone_code="7495", extensions=True)
        for text, stored in {
            "8 (908) 127-16-69, 722-16-25": "79081271669 74957221625",
            "(+7 495) 722-16-25 доб. 12; 8 800 100-31-32": "74957221625;ext=12 88001003132",
            "+7 812 315-98-11, 7221625, +1 212 555-01-23": "78123159811 74957221625 12125550123",
            "7٩٠٨١٢٧١٦٦٩": "79081271669",
            "8-3512-22-16-25, 812 315 98 11": "73512221625 78123159811",
        }.items():
            with self.subTest(text):
                self.assertEqual(field.clean(text), stored)

    def test_a_thousands_separator_parts_no_codes(self):
        self.assertEqual(PhoneListField(phone_code="78,452").clean("22-16-25"), "78452221625")
        self.assertEqual(PhoneListField(phone_code="73,512").clean("22-16-25"), "73512221625")
        with self.assertRaises(ValidationError):
            PhoneListField(phone_code="78,452").clean("722-16-25")

    def test_refuses_other_text(self):
        for text in [
            "",
            ",",
            "7908127166",
            "71234567890",
            "79081271669;ext=1",
            "(812) 315-98-11, 315-98-12",
        ]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(phone_code="7495").clean(text)

    def test_reads_national_numbers_and_refuses_what_does_not_exist(self):
        for country, text, stored in [
            ("GB", "020 7946 0958, 07400123456; +33 1 23 45 67 89", "+442079460958 +447400123456 +33123456789"),
            ("US", "(212) 555-0123, 212.555.0124 x5", "+12125550123 +12125550124;ext=5"),
            ("RU", "8 (908) 127-16-69, 722-16-25", "+79081271669 +74957221625"),
        ]:
            with self.subTest(text):
                self.assertEqual(
                    PhoneListField(country=country, phone_code="7495", extensions=True).clean(text), stored
                )
        for text in ["+442079460", "+490", "030 123456/57", "030 12345 54321", "030 1234 TAXI", "2345678"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(country="DE").clean(text)

    def test_refuses_what_the_element_asks_about(self):
        for country, text in [
            ("", "87241 993508"),
            ("", "(87241) 993508"),
            ("", "+1 212 555-01-23, 917 555 0124"),
            ("VN", "08 3829 5746"),
            ("VN", "+84 8 3829 5746"),
            ("VN", "(037) 385 1234"),
            ("PK", "042-9226471-3"),
            ("FR", "+33 4940077-54"),
            ("IN", "006633570161"),
            ("US", "+678-857-6512"),
            ("PH", "+39 06 3974 2158; 06-3974-7306"),
        ]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(country=country).clean(text)

    def test_lenient_checks_length_only(self):
        with self.assertRaises(ValidationError):
            PhoneListField(country="US").clean("+12121550123")
        field = PhoneListField(country="US", widget=PhoneListWidget(options={"lenient": True}))
        self.assertEqual(field.clean("+12121550123"), "+12121550123")

    def test_enforces_max_count_and_unique(self):
        widget = PhoneListWidget(options={"max-count": "2", "unique": ""})
        for field in [
            PhoneListField(max_count=2, unique=True),
            PhoneListField(widget=widget),
            PhoneListField(max_count=2, unique=True, widget=forms.HiddenInput),
        ]:
            self.assertEqual(field.clean("79081271669, 8 908 127-16-69, 74957221625"), "79081271669 74957221625")
            with self.assertRaisesMessage(ValidationError, "Enter at most 2 numbers."):
                field.clean("79081271669 74957221625 74957221626")

    def test_refuses_a_local_number_that_several_codes_fit(self):
        field = PhoneListField(phone_code="7495, 7499, 73512")
        self.assertEqual(field.clean("(+7 499) 124-53-80, 22-16-25"), "74991245380 73512221625")
        with self.assertRaises(ValidationError):
            field.clean("722-16-25")

    @mock.patch("phone_list.international.phonenumbers", None)
    def test_checks_the_form_of_e164_without_phonenumbers(self):
        field = PhoneListField(country="DE")
        self.assertEqual(
            field.clean("+493012345678, +33123456789 +12125550123"), "+493012345678 +33123456789 +12125550123"
        )
        for text in ["79081271669", "030 12345678", "+49 (0)30 12345678", "+0123456789"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                field.clean(text)
        self.assertIn("international.min.js", str(field.widget.media))

    def test_has_changed_compares_numbers(self):
        field = PhoneListField()
        self.assertFalse(field.has_changed("89081271669 ", "+7 908 127-16-69"))
        self.assertFalse(field.has_changed("89081271669;ext=1", "79081271669;ext=1"))
        self.assertFalse(field.has_changed(None, ""))
        self.assertFalse(PhoneListField(country="RU").has_changed("79081271669", "+79081271669"))
        self.assertTrue(field.has_changed("79081271669", "79081271668"))

    def test_reads_ordinary_spellings(self):
        for text, stored in {
            "0033 6 12 34 56 78": "+33612345678",
            "+33 612 345 678": "+33612345678",
            "+44 (0)7400 123456": "+447400123456",
            "0171/2345678": "+491712345678",
            "030 / 12345678": "+493012345678",
            "030 12 34 56 78": "+493012345678",
            "00491712345678": "+491712345678",
            "(+49) 171 2345678": "+491712345678",
            "+49 0171 2345678": "+491712345678",
            "\u202a+49 171 2345678\u202c": "+491712345678",
            "٠١٧١ ٢٣٤٥٦٧٨": "+491712345678",
            "０１７１－２３４５６７８": "+491712345678",
            "+49\u00a0171\u202f2345678": "+491712345678",
        }.items():
            with self.subTest(text):
                self.assertEqual(PhoneListField(country="DE").clean(text), stored)
        for country, text, stored in [
            ("US", "1 (201) 555-0123", "+12015550123"),
            ("AU", "0044 7400 123456", "+447400123456"),
            ("RU", "0049 171 2345678", "+491712345678"),
        ]:
            with self.subTest(text):
                self.assertEqual(PhoneListField(country=country).clean(text), stored)

    def test_drops_a_zero_only_where_it_is_the_trunk_prefix(self):
        for text in ["+34 (0)612 345 678", "+1 (0)201 555 0123", "+7 (0)916 123 45 67", "+352 2712/619 638"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(country="DE").clean(text)


class WorkTests(EnglishTestCase):
    def test_refuses_text_past_the_elements_limit_unread(self):
        self.assertEqual(PhoneListField().clean("79081271669" + "," * 99_989), "79081271669")
        with mock.patch("phone_list.reading.read_eleven") as read, self.assertRaises(ValidationError):
            PhoneListField().clean("79081271669" + "," * 99_990)
        read.assert_not_called()

    def test_groups_can_be_matched_in_one_way_only(self):
        # With two ways to match each pair of digits, this would never end.
        self.assertIsNone(re.fullmatch(zone_seven.GROUPS, "9" * 500 + "a"))


class ShowingTests(EnglishTestCase):
    def test_filter_shows_stored_text_and_escapes_any_other(self):
        template = Template("{% load phone_list %}{% autoescape off %}{{ phone|phones:home }}{% endautoescape %}")
        for phone, home, shown in [
            ("74957221625;ext=5 88001003132", "7495", "(+7 495) 722-16-25 ext. 5, 8 800 100-31-32"),
            ("+442079460958 +33123456789", "GB", "020 7946 0958, +33 1 23 45 67 89"),
            ("<b> 79081271669", "", "&lt;b&gt; 79081271669"),
            (None, None, ""),
        ]:
            self.assertEqual(template.render(Context({"phone": phone, "home": home})), shown)
