"""Run them with `python -m django test phone_list --settings=phone_list.tests.settings`."""
