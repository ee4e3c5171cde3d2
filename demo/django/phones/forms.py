from django import forms

from .fields import PhoneListField


class RestaurantForm(forms.Form):
    phone = PhoneListField(label="Phones", phone_code="7495")

    def clean_phone(self):
        phone = self.cleaned_data["phone"]
        if "74951234567" in phone.split():
            raise forms.ValidationError("Another restaurant has +7 495 123-45-67.")
        return phone
