"""Django's side of <phone-list-field>. This app stands alone: install its wheel, or copy the folder."""
