import re
from unittest import skipUnless

import django
from django import forms
from django.contrib.admin.widgets import AdminTextareaWidget, AdminTextInputWidget
from django.core.exceptions import ValidationError

from phone_list.fields import PhoneListField
from phone_list.widgets import PhoneListWidget

from .base import EnglishTestCase, form_with


class FormTests(EnglishTestCase):
    def test_escapes_what_it_shows_again(self):
        page = form_with()({"phone": "x", "phone_text": '"><img>'}).as_p()
        self.assertIn('text="&quot;&gt;&lt;img&gt;"', page)
        self.assertNotIn("<img>", page)

    def test_shows_its_error_in_the_field(self):
        self.assertIn('error="“x” holds no phone number', str(form_with()({"phone": "x"})["phone"]))
        self.assertNotIn("error=", str(form_with()()["phone"]))

    def test_options_stay_with_their_form(self):
        Form = form_with(phone_code="7495")
        first, second = Form({"phone": "315-98-11"}), Form({"phone": "315-98-11"})
        first.fields["phone"].phone_code = "7812"
        first.fields["phone"].widget.options["unique"] = True
        self.assertEqual(
            [form.is_valid() and form.cleaned_data["phone"] for form in (first, second)], ["78123159811", "74953159811"]
        )
        self.assertIn('phone-code="7812"', str(first["phone"]))
        self.assertIn('phone-code="7495"', str(second["phone"]))
        self.assertNotIn("unique", str(second["phone"]) + str(Form()["phone"]))

    def test_keeps_its_options_under_another_widget(self):
        for widget in [
            PhoneListWidget({"class": "vTextField"}),
            forms.TextInput({"class": "vTextField"}),
            AdminTextInputWidget,
        ]:
            form = form_with(phone_code="7495", max_length=11, widget=widget)()
            with self.subTest(widget):
                self.assertRegex(str(form["phone"]), r'phone-code="7495".*<input type="tel"[^>]*vTextField')
                self.assertNotIn("maxlength", str(form["phone"]))
                self.assertIn("phone-list-field.min.js", str(form.media))
        self.assertNotIn("phone-list-field", str(form_with(widget=forms.HiddenInput)()["phone"]))

    def test_does_not_validate_a_disabled_field(self):
        form = form_with(disabled=True)({"phone": "79081271669"}, initial={"phone": "112"})
        self.assertTrue(form.is_valid())
        self.assertEqual((form.cleaned_data["phone"], form.has_changed()), ("112", False))

    def test_gives_a_textarea_the_element(self):
        for options in [
            {"widget": forms.Textarea},
            {"widget": AdminTextareaWidget},
            {"multiline": True},
            {"widget": PhoneListWidget(options={"multiline": True})},
        ]:
            form = form_with(drop_remarks=True, **options)({"phone": "79081271669\r\n74957221625"})
            with self.subTest(options):
                self.assertRegex(
                    str(form["phone"]), r'(?s)^<phone-list-field[^>]* drop-remarks[^>]*><textarea[^>]* slot="input"'
                )
                self.assertEqual(form.is_valid() and form.cleaned_data["phone"], "79081271669 74957221625")

    def test_leaves_a_shared_widget_to_the_other_field(self):
        for widget in [forms.TextInput(), PhoneListWidget()]:
            form = type(
                "Form",
                (forms.Form,),
                {"a": PhoneListField(country="GB"), "b": PhoneListField(country="FR"), "c": forms.CharField()},
            )()
            kind = type(widget)
            for field in form.fields.values():
                field.widget = widget
            self.assertIs(type(widget), kind)
            self.assertEqual([re.findall('country="(..)"', str(form[name])) for name in "ab"], [["GB"], ["FR"]])
            self.assertEqual("phone-list-field" in str(form["c"]), kind is PhoneListWidget)

    @skipUnless(django.VERSION >= (5, 2), "Earlier versions have neither")
    def test_takes_a_tel_input_and_a_bound_field_class(self):
        class Marked(forms.BoundField):
            def css_classes(self, extra_classes=None):
                return "marked"

        of_form = type("Form", (form_with(widget=forms.TelInput),), {"bound_field_class": Marked})
        for form in [of_form({"phone": "12"}), form_with(bound_field_class=Marked)({"phone": "12"})]:
            self.assertRegex(form.as_div(), '(?s)class="marked".*<phone-list-field[^>]* error=.*type="tel"')


class OptionTests(EnglishTestCase):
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
        for attribute in [
            'preferred-countries="IE, FR"',
            "country-search",
            'country-names="{&quot;GB&quot;: &quot;&lt;Britain&gt;&quot;}"',
        ]:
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
        for data, stored in [
            ({}, False),
            ({"phone_chosen_country": "NL"}, "+31612345678"),
            ({"phone_chosen_country": "FR"}, "+33612345678"),
            ({"phone_chosen_country": "US"}, False),
        ]:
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
