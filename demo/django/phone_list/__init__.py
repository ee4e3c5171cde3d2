"""Django's side of <phone-list-field>. This app stands alone: copy the folder."""
