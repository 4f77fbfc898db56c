package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Prints and reads the names and preferred forms of every locale that the JDK has. */
class EveryLocaleTest {
  private static final List<LocalDate> MONTHS =
      IntStream.rangeClosed(1, 12).mapToObj(month -> LocalDate.of(2021, month, 1)).toList();
  private static final List<LocalDate> WEEK =
      LocalDate.of(2021, 3, 1).datesUntil(LocalDate.of(2021, 3, 8)).toList();

  private final List<String> faults = new ArrayList<>();

  @Test
  void whatIsPrintedIsReadBack() {
    List<String> tags =
        Stream.of(Locale.getAvailableLocales()).map(Locale::toLanguageTag).sorted().toList();
    for (String tag : tags) {
      Options options = Options.NONE.with("locale", tag);
      for (String month : List.of("%b", "%B", "%Ob", "%OB", "%^B")) {
        checkNames(DateTimePattern.compile("%Y|" + month, options), MONTHS);
      }
      for (String weekday : List.of("%a", "%A")) {
        checkNames(DateTimePattern.compile("%G-%V|" + weekday, options), WEEK);
      }
      checkClock(DateTimePattern.compile("%c", options));
      checkClock(DateTimePattern.compile("%x|%OI:%OM:%OS|%p", options));
    }
    assertThat(tags).hasSizeGreaterThan(500);
    assertThat(faults).isEmpty();
  }

  private void checkNames(DateTimePattern pattern, List<LocalDate> dates) {
    List<String> texts = dates.stream().map(pattern::format).toList();
    for (int i = 0; i < dates.size(); i++) {
      String text = texts.get(i);
      boolean shared = texts.stream().filter(text::equalsIgnoreCase).count() > 1;
      check(pattern, text, shared ? ErrorCode.AMBIGUOUS : dates.get(i).atStartOfDay());
    }
  }

  private void checkClock(DateTimePattern pattern) {
    for (LocalDate month : MONTHS) {
      LocalDateTime value = month.plusDays(12).atTime(month.getMonthValue() * 2 - 2, 6, 7);
      check(pattern, pattern.format(value), value);
    }
  }

  private void check(DateTimePattern pattern, String text, Object want) {
    ParseResult result = pattern.tryParse(text, Target.LOCAL_DATE_TIME);
    if (!want.equals(result.isValid() ? result.value() : result.error().code())) {
      faults.add("\n" + pattern.options() + " " + pattern + " " + text + " gave " + result);
    }
  }
}
