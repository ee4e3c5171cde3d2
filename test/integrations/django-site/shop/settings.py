from pathlib import Path

import django

SECRET_KEY = "only for this test"
ALLOWED_HOSTS = ["127.0.0.1"]
ROOT_URLCONF = "shop.urls"
LANGUAGE_CODE = "de"
USE_TZ = True
INSTALLED_APPS = ["django.contrib.staticfiles", "phone_list"]
STATIC_URL = "/static/"
STATIC_ROOT = Path(__file__).parents[1] / "collected"

HASHED = "django.contrib.staticfiles.storage.ManifestStaticFilesStorage"
if django.VERSION >= (4, 2):
    STORAGES = {"staticfiles": {"BACKEND": HASHED}}
else:
    STATICFILES_STORAGE = HASHED
