<?php
// Checks what <phone-list-field> has posted. With no library, only the form of a number can be checked.

/** Stored text, which is empty for an empty box. Null refuses. */
function stored_text(string $posted): ?string
{
    $pieces = preg_split('/ /', $posted, flags: PREG_SPLIT_NO_EMPTY);
    $stored = preg_grep('/^\+[1-9]\d{5,14}(;ext=\d{1,9})?$/D', $pieces);
    return $stored === $pieces ? implode(' ', $stored) : null;
}
