from django.contrib import admin
from django.forms import BaseInlineFormSet

from .forms import BranchForm, RestaurantForm
from .models import Branch, Restaurant


class BranchFormSet(BaseInlineFormSet):
    def get_form_kwargs(self, index):
        return {**super().get_form_kwargs(index), "phone_code": self.instance.city}


class BranchInline(admin.TabularInline):
    model = Branch
    form = BranchForm
    formset = BranchFormSet
    extra = 0


@admin.register(Restaurant)
class RestaurantAdmin(admin.ModelAdmin):
    form = RestaurantForm
    fields = ["name", "city", "phone"]
    list_display = ["name", "phone"]
    inlines = [BranchInline]

    class Media:
        css = {"all": ["phones.css"]}
