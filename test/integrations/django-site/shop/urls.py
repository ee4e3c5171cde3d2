from django.conf import settings
from django.http import HttpResponse
from django.urls import path
from django.utils.html import format_html
from django.views.static import serve

from .forms import SignUp

PAGE = """<!doctype html><meta charset="utf-8">{}
<form method="post" novalidate>{}<button>OK</button></form><output>{}</output>"""


def sign_up(request):
    form = SignUp(request.POST or None)
    form.fields["phone"].country_search = True
    stored = form.cleaned_data["phone"] if form.is_valid() else ""
    return HttpResponse(format_html(PAGE, form.media, form.as_p(), stored))


urlpatterns = [path("", sign_up), path("static/<path:path>", serve, {"document_root": settings.STATIC_ROOT})]
