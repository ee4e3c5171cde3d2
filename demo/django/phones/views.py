from django.contrib import admin
from django.shortcuts import redirect, render
from django.urls import path

from .forms import RestaurantForm
from .models import Restaurant


def edit(request):
    first = {"name": "Samovar", "phone": "74957221625 89681273132"}
    restaurant, _ = Restaurant.objects.get_or_create(pk=1, defaults=first)
    context = {"stored": restaurant.phone, "outcome": request.GET.get("outcome", "") if request.method == "GET" else ""}
    form = RestaurantForm(request.POST if request.method == "POST" else None, instance=restaurant)
    if form.is_valid():
        if form.has_changed():
            form.save()
        return redirect("/?outcome=saved" if form.has_changed() else "/?outcome=unchanged")
    return render(request, "edit.html", {"form": form, **context})


urlpatterns = [path("", edit), path("admin/", admin.site.urls)]
