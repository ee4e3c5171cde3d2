SECRET_KEY = "only for these tests"
INSTALLED_APPS = ["django.contrib.staticfiles", "phone_list"]
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates"}]
STATIC_URL = "/static/"
USE_TZ = True
