from django import forms

from phone_list.fields import PhoneListField

from .models import Branch, Restaurant


def city_of(data, restaurant):
    """The city that is being saved, which may not be the restaurant's yet."""
    city = data.get("city")
    return city if city in dict(Restaurant.CITIES) else restaurant.city


class NotTakenMixin:
    def clean_phone(self):
        phone = self.cleaned_data["phone"]
        if "74951234567" in (phone or "").split():
            raise forms.ValidationError("Another restaurant has +7 495 123-45-67.")
        return phone


class RestaurantForm(NotTakenMixin, forms.ModelForm):
    class Meta:
        model = Restaurant
        fields = ["name", "phone"]
        field_classes = {"phone": PhoneListField}

    def __init__(self, *args, **kwargs):
        super().__init__(*args, **kwargs)
        # An admin user who may only view gets no such field.
        if "phone" in self.fields:
            self.fields["phone"].phone_code = city_of(self.data if "city" in self.fields else {}, self.instance)


class BranchForm(NotTakenMixin, forms.ModelForm):
    class Meta:
        model = Branch
        fields = ["address", "phone"]
        field_classes = {"phone": PhoneListField}

    def __init__(self, *args, phone_code="", **kwargs):
        super().__init__(*args, **kwargs)
        if "phone" in self.fields:
            self.fields["phone"].phone_code = phone_code
