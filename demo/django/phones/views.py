from django.shortcuts import redirect, render
from django.urls import path

from .forms import RestaurantForm

# Stands in for a database row.
restaurant = {"phone": "74957221625 89681273132"}


def edit(request):
    form = RestaurantForm(request.POST if request.method == "POST" else None, initial=restaurant)
    if form.is_valid():
        outcome = "saved" if form.has_changed() else "unchanged"
        restaurant.update(form.cleaned_data)
        return redirect(f"/?outcome={outcome}")
    context = {"form": form, "restaurant": restaurant, "outcome": request.GET.get("outcome", "")}
    return render(request, "edit.html", context)


urlpatterns = [path("", edit)]
