import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.util.ArrayList;
import java.util.List;

/** Checks what phone-list-field has posted, with Google's libphonenumber. */
public class Phones {
  static final PhoneNumberUtil UTIL = PhoneNumberUtil.getInstance();
  static final String STORED = "\\+[1-9]\\d{5,14}(;ext=\\d{1,9})?";
  static final String ONE_TYPED_NUMBER = "(\\+\\d{1,3} ?)?(\\(\\d+\\) ?)?\\d+([ .-]\\d+){0,9}";

  /** Stored text, which is empty for an empty box. Null refuses. */
  public static String storedText(String posted, String country) {
    if (posted.isBlank()) return "";
    var pieces = List.of(posted.strip().split(" "));
    if (!pieces.stream().allMatch(piece -> piece.matches(STORED))) {
      // The library would read a list or a word as digits of one number.
      if (!posted.strip().matches(ONE_TYPED_NUMBER)) return null;
      pieces = List.of(posted);
    }
    var stored = new ArrayList<String>();
    for (var piece : pieces) {
      try {
        var number = UTIL.parse(piece, country);
        var e164 = UTIL.format(number, PhoneNumberUtil.PhoneNumberFormat.E164);
        if (!UTIL.isValidNumber(number) || !e164.matches(STORED)) return null;
        stored.add(number.hasExtension() ? e164 + ";ext=" + number.getExtension() : e164);
      } catch (NumberParseException notANumber) {
        return null;
      }
    }
    return String.join(" ", stored);
  }
}
