from django.contrib import admin
from django.forms import BaseInlineFormSet

from phone_list.templatetags.phone_list import phones

from .forms import BranchForm, RestaurantForm, city_of
from .models import Branch, Restaurant


class BranchFormSet(BaseInlineFormSet):
    def get_form_kwargs(self, index):
        return {**super().get_form_kwargs(index), "phone_code": city_of(self.data, self.instance)}


class BranchInline(admin.TabularInline):
    model = Branch
    form = BranchForm
    formset = BranchFormSet
    extra = 0


@admin.register(Restaurant)
class RestaurantAdmin(admin.ModelAdmin):
    form = RestaurantForm
    fields = ["name", "city", "phone"]
    list_display = ["name", "shown_phones"]
    inlines = [BranchInline]

    class Media:
        js = ["follow-city.js"]

    @admin.display(description="phones", ordering="phone")
    def shown_phones(self, restaurant):
        return phones(restaurant.phone, restaurant.city)
