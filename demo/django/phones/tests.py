import re
from unittest import mock

from django import forms
from django.contrib.admin.widgets import AdminTextareaWidget, AdminTextInputWidget
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.template import Context, Template
from django.test import TestCase

from . import fields
from .fields import PhoneListField, PhoneListWidget
from .forms import BranchForm, RestaurantForm
from .models import Restaurant


def form_with(**options):
    return type("Form", (forms.Form,), {"phone": PhoneListField(**options)})


class ReadingTests(TestCase):
    def test_accepts_stored_text(self):
        cleaned = PhoneListField().clean(" 89081271669  78001003132 12125550123")
        self.assertEqual(cleaned, "79081271669 88001003132 12125550123")

    def test_reads_plain_lists(self):
        field = PhoneListField(phone_code="7495", extensions=True)
        for text, stored in {
            "8 (908) 127-16-69, 722-16-25": "79081271669 74957221625",
            "(+7 495) 722-16-25 доб. 12; 8 800 100-31-32": "74957221625;ext=12 88001003132",
            "+7 812 315-98-11, 7221625, +1 212 555-01-23": "78123159811 74957221625 12125550123",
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
        for text in ["", ",", "7908127166", "71234567890", "7٩٠٨١٢٧١٦٦٩", "79081271669;ext=1", "(812) 315-98-11, 315-98-12"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(phone_code="7495").clean(text)

    def test_reads_national_numbers_and_refuses_what_does_not_exist(self):
        for country, text, stored in [
            ("GB", "020 7946 0958, 07400123456; +33 1 23 45 67 89", "+442079460958 +447400123456 +33123456789"),
            ("US", "(212) 555-0123, 212.555.0124 x5", "+12125550123 +12125550124;ext=5"),
            ("RU", "8 (908) 127-16-69, 722-16-25", "+79081271669 +74957221625"),
        ]:
            with self.subTest(text):
                self.assertEqual(PhoneListField(country=country, phone_code="7495", extensions=True).clean(text), stored)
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
        for field in [PhoneListField(max_count=2, unique=True), PhoneListField(widget=widget), PhoneListField(max_count=2, unique=True, widget=forms.HiddenInput)]:
            self.assertEqual(field.clean("79081271669, 8 908 127-16-69, 74957221625"), "79081271669 74957221625")
            with self.assertRaisesMessage(ValidationError, "Enter at most 2 numbers."):
                field.clean("79081271669 74957221625 74957221626")

    def test_refuses_a_local_number_that_several_codes_fit(self):
        field = PhoneListField(phone_code="7495, 7499, 73512")
        self.assertEqual(field.clean("(+7 499) 124-53-80, 22-16-25"), "74991245380 73512221625")
        with self.assertRaises(ValidationError):
            field.clean("722-16-25")

    def test_keeps_its_released_names(self):
        names = """BoundPhoneList E164 ELEVEN EXTENSION GROUPS LANDLINE LISTED_CODE LOCAL LONGEST_ENTRY PREFIX
            PhoneListField PhoneListWidget SEPARATOR SHOWN Submitted WHOLE city_code digits_of entries_of normalize
            read_e164 read_eleven read_list read_whole"""
        self.assertEqual([name for name in names.split() if not hasattr(fields, name)], [])

    @mock.patch("phone_list.international.phonenumbers", None)
    def test_checks_the_form_of_e164_without_phonenumbers(self):
        field = PhoneListField(country="DE")
        self.assertEqual(field.clean("+493012345678, +33123456789 +12125550123"), "+493012345678 +33123456789 +12125550123")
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


class FormTests(TestCase):
    def test_escapes_what_it_shows_again(self):
        page = RestaurantForm({"phone": "x", "phone_text": '"><img>'}).as_p()
        self.assertIn('text="&quot;&gt;&lt;img&gt;"', page)
        self.assertNotIn("<img>", page)

    def test_shows_its_error_in_the_field(self):
        self.assertIn('error="Write each number in full', str(RestaurantForm({"phone": "x"})["phone"]))
        self.assertNotIn("error=", str(RestaurantForm()["phone"]))

    def test_options_stay_with_their_form(self):
        Form = form_with(phone_code="7495")
        first, second = Form({"phone": "315-98-11"}), Form({"phone": "315-98-11"})
        first.fields["phone"].phone_code = "7812"
        first.fields["phone"].widget.options["unique"] = True
        self.assertEqual([form.is_valid() and form.cleaned_data["phone"] for form in (first, second)], ["78123159811", "74953159811"])
        self.assertIn('phone-code="7812"', str(first["phone"]))
        self.assertIn('phone-code="7495"', str(second["phone"]))
        self.assertNotIn("unique", str(second["phone"]) + str(Form()["phone"]))

    def test_keeps_its_options_under_another_widget(self):
        for widget in [PhoneListWidget({"class": "vTextField"}), forms.TextInput({"class": "vTextField"}), AdminTextInputWidget]:
            form = form_with(phone_code="7495", max_length=11, widget=widget)()
            with self.subTest(widget):
                self.assertRegex(str(form["phone"]), r'phone-code="7495".*<input type="tel"[^>]*vTextField')
                self.assertNotIn("maxlength", str(form["phone"]))
                self.assertIn("phone-list-field.min.js", str(form.media))
        self.assertNotIn("phone-list-field", str(form_with(widget=forms.HiddenInput)()["phone"]))

    def test_blank_rows_of_a_unique_column_do_not_collide(self):
        restaurant = Restaurant.objects.create(name="Samovar")
        for text in ["", " , "]:
            form = BranchForm({"address": "Arbat", "phone": text})
            form.instance.restaurant = restaurant
            self.assertIsNone(form.save().phone)

    def test_does_not_validate_a_disabled_field(self):
        form = form_with(disabled=True)({"phone": "79081271669"}, initial={"phone": "112"})
        self.assertTrue(form.is_valid())
        self.assertEqual((form.cleaned_data["phone"], form.has_changed()), ("112", False))

    def test_gives_a_textarea_the_element(self):
        for options in [{"widget": forms.Textarea}, {"widget": AdminTextareaWidget}, {"multiline": True}, {"widget": PhoneListWidget(options={"multiline": True})}]:
            form = form_with(drop_remarks=True, **options)({"phone": "79081271669\r\n74957221625"})
            with self.subTest(options):
                self.assertRegex(str(form["phone"]), r'(?s)^<phone-list-field[^>]* drop-remarks[^>]*><textarea[^>]* slot="input"')
                self.assertEqual(form.is_valid() and form.cleaned_data["phone"], "79081271669 74957221625")


class OptionTests(TestCase):
    def test_the_widgets_options_are_the_servers_too(self):
        field = PhoneListField(widget=PhoneListWidget(options={"country": "GB", "extensions": ""}))
        self.assertEqual(field.clean("020 7946 0958 x5, +33123456789"), "+442079460958;ext=5 +33123456789")
        field = PhoneListField(widget=PhoneListWidget(options={"phone-code": "7495"}))
        self.assertEqual(field.clean("722-16-25"), "74957221625")

    def test_enforces_min_count_countries_and_types(self):
        for name, value, allowed, refused in [
            ("min_count", 2, "+442079460958 +447400123456", "+442079460958"),
            ("countries", ["GB", "CA"], "+442079460958 +18002345678", "+12125550123"),
            ("countries", "gb ie", "+442079460958", "+33123456789"),
            ("types", ["mobile"], "+447400123456 +12125550123", "+442079460958"),
            ("types", "fixed-line toll-free", "+442079460958", "+447400123456"),
        ]:
            widget = PhoneListWidget(options={name.replace("_", "-"): value})
            for field in [PhoneListField(country="GB", **{name: value}), PhoneListField(country="GB", widget=widget)]:
                with self.subTest(name), self.assertRaises(ValidationError) as refusal:
                    field.clean(refused)
                self.assertEqual(refusal.exception.code, name)
                self.assertEqual(field.clean(allowed), allowed)

    def test_refuses_excluded_countries(self):
        field = PhoneListField(country="CA", exclude_countries=["US", "au"])
        for refused in ["+12125550123", "+61412345678"]:
            with self.subTest(refused), self.assertRaises(ValidationError) as refusal:
                field.clean(refused)
            self.assertEqual(refusal.exception.code, "countries")
        allowed = "+14165550123 +18002345678 +33123456789"
        self.assertEqual(field.clean(allowed), allowed)

    def test_gives_the_element_its_list_of_countries(self):
        options = {"preferred_countries": ["IE", "FR"], "country_names": {"GB": "<Britain>"}}
        form = form_with(country="GB", country_picker=True, country_search=True, **options)()
        for attribute in ['preferred-countries="IE, FR"', "country-search", 'country-names="{&quot;GB&quot;: &quot;&lt;Britain&gt;&quot;}"']:
            self.assertIn(attribute, str(form["phone"]))
        self.assertIn("country-search.min.js", str(form.media))
        self.assertNotIn("country-search.min.js", str(form_with(country="GB", country_picker=True)().media))

    def test_lenient_refuses_what_the_element_does(self):
        for text in ["+15550123", "+49 30 1234567890123", "030 1234567890123"]:
            with self.subTest(text), self.assertRaises(ValidationError):
                PhoneListField(country="DE", lenient=True).clean(text)

    def test_numbers_of_the_initial_value_pass(self):
        Form = form_with(country="GB", types="mobile")
        initial = {"phone": "+999123456789 +442079460958"}
        self.assertTrue(Form({"phone": "+442079460958 +447400123456 +999123456789"}, initial=initial).is_valid())
        self.assertFalse(Form({"phone": "+999123456780"}, initial=initial).is_valid())
        self.assertFalse(Form({"phone": "+999123456789"}).is_valid())

    def test_eleven_digits_of_the_initial_value_pass_under_a_country(self):
        Form = form_with(country="GB", types="mobile", extensions=True)
        for text in ["74957221625", "+74957221625", "74957221625 x5"]:
            self.assertTrue(Form({"phone": text}, initial={"phone": "74957221625"}).is_valid(), text)

    def test_takes_phone_codes_as_a_list(self):
        self.assertEqual(PhoneListField(phone_code=[7495, "78452"]).clean("22-16-25"), "78452221625")

    def test_reads_in_the_chosen_country_and_shows_it_again(self):
        Form = form_with(country="NL", country_picker=True, visitor_country="FR")
        for data, stored in [({}, "+31612345678"), ({"phone_chosen_country": "FR"}, "+33612345678"), ({"phone_chosen_country": "US"}, False)]:
            form = Form({"phone": "0612345678", **data}, initial={"phone": "+33123456789"})
            self.assertEqual(form.is_valid() and form.cleaned_data["phone"], stored)
        for attribute in ['chosen-country="US"', " country-picker", 'visitor-country="FR"', 'value="+33123456789"']:
            self.assertIn(attribute, str(form["phone"]).split(">")[0])

    def test_leaves_another_field_its_name(self):
        Form = type("Form", (forms.Form,), {"phone": PhoneListField(), "phone_text": forms.CharField()})
        self.assertIn('text-name="{name}_text_"', str(Form()["phone"]))
        self.assertIn(' text="12"', str(Form({"phone": "12", "phone_text": "Hello"})["phone"]))
        self.assertIn('text-name="{name}_text"', str(form_with()()["phone"]))

    def test_brings_its_styles(self):
        self.assertIn("phones.css", str(form_with()().media))


class WorkTests(TestCase):
    def test_refuses_text_past_the_elements_limit_unread(self):
        self.assertEqual(PhoneListField().clean("79081271669" + "," * 99_989), "79081271669")
        with mock.patch("phone_list.reading.read_eleven") as read, self.assertRaises(ValidationError):
            PhoneListField().clean("79081271669" + "," * 99_990)
        read.assert_not_called()

    def test_groups_can_be_matched_in_one_way_only(self):
        # With two ways to match each pair of digits, this would never end.
        self.assertIsNone(re.fullmatch(fields.GROUPS, "9" * 500 + "a"))


class ShowingTests(TestCase):
    def test_filter_shows_stored_text_and_escapes_any_other(self):
        template = Template("{% load phone_list %}{% autoescape off %}{{ phone|phones:home }}{% endautoescape %}")
        for phone, home, shown in [
            ("74957221625;ext=5 88001003132", "7495", "(+7 495) 722-16-25 ext. 5, 8 800 100-31-32"),
            ("+442079460958 +33123456789", "GB", "020 7946 0958, +33 1 23 45 67 89"),
            ("<b> 79081271669", "", "&lt;b&gt; 79081271669"),
            (None, None, ""),
        ]:
            self.assertEqual(template.render(Context({"phone": phone, "home": home})), shown)


class AdminTests(TestCase):
    def test_reads_with_the_submitted_city_and_lists_numbers_as_shown(self):
        self.client.force_login(User.objects.create_superuser("admin"))
        rows = {"branch_set-TOTAL_FORMS": 1, "branch_set-INITIAL_FORMS": 0, "branch_set-0-address": "Nevsky", "branch_set-0-phone": "315-98-12"}
        page = self.client.post("/admin/phones/restaurant/add/", {"name": "Neva", "city": "7812", "phone": "315-98-11", **rows}, follow=True)
        restaurant = Restaurant.objects.get()
        self.assertEqual((restaurant.phone, restaurant.branch_set.get().phone), ("78123159811", "78123159812"))
        self.assertContains(page, "(+7 812) 315-98-11")
