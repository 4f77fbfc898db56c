package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.chrono.Chronology;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Holds printing and reading equal to java.time's. */
class JavaTimeAgreementTest {
  private static final String LETTERS =
      "G GGGG GGGGG u uu uuuu uuuuu y yy yyy yyyy D DD DDD M MM MMM MMMM MMMMM L LL d dd g Q QQ QQQ"
          + " QQQQ q qq Y YY YYYY w ww W E EEE EEEE EEEEE e ee eee eeee c a B BBBB h hh K KK k kk H HH"
          + " m mm s ss S SS SSS SSSSSS SSSSSSSSS A AAAAAAAA n nnnnnnnnn N VV v vvvv zzzz O OOOO X XX"
          + " XXX XXXX XXXXX x xx xxx xxxx xxxxx Z ZZZZ ZZZZZ ppH pppppppppppMMMM 'o''c' '' [HH[mm]]";

  @Provide
  Arbitrary<ZonedDateTime> moments() {
    return Arbitraries.oneOf(Generated.moments(1850, 2100), Generated.moments(1, 9998));
  }

  @Provide
  Arbitrary<String> locales() {
    return Arbitraries.of("en-US", "fr-FR", "de-DE", "ru-RU", "ja-JP", "pt-BR");
  }

  @Property(seed = "4", tries = 200)
  @SuppressWarnings({"DuplicateDateFormatField", "MisusedDayOfYear", "MisusedWeekYear"})
  void everyLetterPrintsAlike(
      @ForAll("moments") ZonedDateTime moment, @ForAll("locales") String locale) {
    assertThat(
            DateTimePattern.compile(LETTERS, Options.of(Map.of("locale", locale))).format(moment))
        .isEqualTo(
            DateTimeFormatter.ofPattern(LETTERS, Locale.forLanguageTag(locale)).format(moment));
  }

  @Provide
  Arbitrary<String> patterns() {
    return Generated.patterns(
        List.of(" ", "/", "; "),
        "uuuu-MM-dd,yyyyMMdd,yyyy M d,yyyy MMM dd EEE,G yyyy MMMM d,uuuu DDD,YYYY ww e",
        "HH:mm,H:m:s,HHmmss,hh:mm:ss.SSS a,kk:mm:ss.SSSSSS,K:mm a,HH:mm[:ss[.SSSSSSSSS]]",
        "XXXXX,xxxx,ZZZZZ,VV,XXXXX'['VV']'");
  }

  @Property(seed = "5", tries = 1000)
  void javaLettersReadAlike(
      @ForAll("patterns") String letters,
      @ForAll("moments") ZonedDateTime moment,
      @ForAll("locales") String locale) {
    DateTimeFormatter formatter =
        DateTimeFormatter.ofPattern(letters, Locale.forLanguageTag(locale));
    String text = formatter.format(moment);
    DateTimePattern pattern = DateTimePattern.compile(letters, Options.NONE.with("locale", locale));
    assertThat(pattern.format(moment)).isEqualTo(text);
    assertThat(pattern.parseInstant(text))
        .isEqualTo(ZonedDateTime.parse(text, formatter).toInstant());
  }

  /** The digits run past each field's range, so many texts have no value. */
  @Property(seed = "6", tries = 5000)
  void aTextIsValidExactlyWhereJavaTimeHasItsValue(@ForAll Random random) {
    String text =
        String.format(
            Locale.ROOT,
            "%04d-%02d-%02dT%02d:%02d:%02d",
            random.nextBoolean() ? random.nextInt(10_000) : random.nextInt(100) * 100,
            random.nextInt(14),
            random.nextBoolean() ? random.nextInt(33) : 28 + random.nextInt(4),
            random.nextInt(25),
            random.nextInt(61),
            random.nextInt(60));
    ParseResult result =
        DateTimePattern.compile("%FT%T", Options.parse("zone=America/New_York")).tryParse(text);
    assertThat(result.isValid() ? result.zonedDateTime() : null).as(text).isEqualTo(parse(text));
  }

  private static ZonedDateTime parse(String text) {
    try {
      return LocalDateTime.parse(text).atZone(ZoneId.of("America/New_York"));
    } catch (DateTimeException e) {
      return null;
    }
  }

  @Property(seed = "7", tries = 300)
  void calendarsAreJavaTimesChronologies(@ForAll Random random) {
    LocalDate date = LocalDate.of(1900, 1, 1).plusDays(random.nextInt(80_000));
    String letters = "G y u-MM-dd MMMM";
    Map.of(
            "japanese", "Japanese",
            "buddhist", "ThaiBuddhist",
            "minguo", "Minguo",
            "hijrah", "Hijrah")
        .forEach(
            (calendar, id) ->
                assertThat(
                        DateTimePattern.compile(letters, Options.NONE.with("calendar", calendar))
                            .format(date))
                    .isEqualTo(
                        DateTimeFormatter.ofPattern(letters, Locale.ENGLISH)
                            .format(Chronology.of(id).date(date))));
  }
}
