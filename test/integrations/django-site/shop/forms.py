from django import forms

from phone_list.fields import PhoneListField


class SignUp(forms.Form):
    phone = PhoneListField(country="DE", country_picker=True, max_count=1)
