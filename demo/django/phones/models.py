from django.db import models


class Restaurant(models.Model):
    CITIES = [("7495", "Moscow"), ("7812", "Saint Petersburg"), ("73812", "Omsk")]

    name = models.CharField(max_length=100)
    city = models.CharField(max_length=6, choices=CITIES, default="7495")
    phone = models.CharField("phones", max_length=200)

    def __str__(self):
        return self.name


class Branch(models.Model):
    restaurant = models.ForeignKey(Restaurant, models.CASCADE)
    address = models.CharField(max_length=100)
    phone = models.CharField("phones", max_length=200, unique=True, null=True, blank=True)

    class Meta:
        verbose_name_plural = "branches"

    def __str__(self):
        return self.address
