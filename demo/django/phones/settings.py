from pathlib import Path

from django.core.management.utils import get_random_secret_key

DEBUG = True
SECRET_KEY = get_random_secret_key()
ROOT_URLCONF = "phones.views"
INSTALLED_APPS = ["django.contrib.staticfiles", "phones"]
MIDDLEWARE = ["django.middleware.csrf.CsrfViewMiddleware"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "APP_DIRS": True}]
STATIC_URL = "/static/"
STATICFILES_DIRS = [Path(__file__).resolve().parents[3] / "dist"]
