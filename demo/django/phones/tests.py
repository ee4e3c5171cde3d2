from django.core.exceptions import ValidationError
from django.test import SimpleTestCase

from .fields import PhoneListField
from .forms import RestaurantForm


class PhoneListFieldTests(SimpleTestCase):
    def test_accepts_stored_text(self):
        cleaned = PhoneListField().clean(" 89081271669  78001003132 12125550123")
        self.assertEqual(cleaned, "79081271669 88001003132 12125550123")

    def test_refuses_other_text(self):
        for text in ["", "7908127166", "71234567890", "8 908 127-16-69", "7٩٠٨١٢٧١٦٦٩", "79081271669;ext=1"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField().clean(text)

    def test_accepts_extensions_when_asked(self):
        self.assertEqual(PhoneListField(extensions=True).clean("89081271669;ext=1"), "79081271669;ext=1")

    def test_has_changed_compares_numbers(self):
        field = PhoneListField()
        self.assertFalse(field.has_changed("89081271669 ", "79081271669"))
        self.assertFalse(field.has_changed(None, ""))
        self.assertTrue(field.has_changed("79081271669", "79081271668"))

    def test_escapes_what_it_shows_again(self):
        page = RestaurantForm({"phone": "x", "phone_text": '"><img>'}).as_p()
        self.assertIn('text="&quot;&gt;&lt;img&gt;"', page)
        self.assertNotIn("<img>", page)
