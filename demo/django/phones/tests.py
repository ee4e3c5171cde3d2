from django.contrib.auth.models import Permission, User
from django.test import TestCase

from . import fields
from .forms import BranchForm
from .models import Restaurant


class DemoTests(TestCase):
    def test_keeps_its_released_names(self):
        names = """BoundPhoneList E164 ELEVEN EXTENSION GROUPS LANDLINE LISTED_CODE LOCAL LONGEST_ENTRY PREFIX
            PhoneListField PhoneListWidget SEPARATOR SHOWN Submitted WHOLE city_code digits_of entries_of normalize
            read_e164 read_eleven read_list read_whole"""
        self.assertEqual([name for name in names.split() if not hasattr(fields, name)], [])

    def test_blank_rows_of_a_unique_column_do_not_collide(self):
        restaurant = Restaurant.objects.create(name="Samovar")
        for text in ["", " , "]:
            form = BranchForm({"address": "Arbat", "phone": text})
            form.instance.restaurant = restaurant
            self.assertIsNone(form.save().phone)

    def test_says_no_outcome_above_a_refused_form(self):
        self.assertContains(self.client.post("/?outcome=saved", {"name": "Samovar", "phone": "12"}), '<p role="status"></p>')

    def test_leaves_an_old_spelling_that_it_calls_unchanged(self):
        page = self.client.post("/", {"name": "Samovar", "phone": "74957221625 79681273132"})
        self.assertEqual((page.url, Restaurant.objects.get().phone), ("/?outcome=unchanged", "74957221625 89681273132"))


class AdminTests(TestCase):
    def test_reads_with_the_submitted_city_and_lists_numbers_as_shown(self):
        self.client.force_login(User.objects.create_superuser("admin"))
        rows = {"branch_set-TOTAL_FORMS": 1, "branch_set-INITIAL_FORMS": 0, "branch_set-0-address": "Nevsky", "branch_set-0-phone": "315-98-12"}
        page = self.client.post("/admin/phones/restaurant/add/", {"name": "Neva", "city": "7812", "phone": "315-98-11", **rows}, follow=True)
        restaurant = Restaurant.objects.get()
        self.assertEqual((restaurant.phone, restaurant.branch_set.get().phone), ("78123159811", "78123159812"))
        self.assertContains(page, "(+7 812) 315-98-11")

    def test_opens_for_a_user_who_may_only_view(self):
        viewer = User.objects.create_user("viewer", is_staff=True)
        viewer.user_permissions.set(Permission.objects.filter(codename__startswith="view_"))
        self.client.force_login(viewer)
        restaurant = Restaurant.objects.create(name="Neva", phone="78123159811")
        restaurant.branch_set.create(address="Nevsky", phone="78123159812")
        self.assertContains(self.client.get(f"/admin/phones/restaurant/{restaurant.pk}/change/"), "78123159812")
