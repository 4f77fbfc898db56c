package dev.stampmill;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** What a pattern prints, it reads back. */
class RoundTripTest {
  private static final List<String> SEPARATORS = List.of(" ", "  ", "/", "; ", "|", "\t", "·");

  @Provide
  Arbitrary<ZonedDateTime> moments() {
    // Before 1973 some offsets have seconds, which most directives cut.
    return Generated.moments(1973, 2067);
  }

  @Provide
  Arbitrary<ZonedDateTime> anyYear() {
    return Generated.moments(1, 9998);
  }

  @Provide
  Arbitrary<String> strftime() {
    return Generated.patterns(
        SEPARATORS,
        "%F,%D,%v,%x,%Y%m%d,%Y %m %d,%-Y %-m %-d,%_6Y %_m %e,%C %y %b %d,%y %^B %3d,%Y %j,%Y %-j,%G %V %u,"
            + "%g %V %a,%Y %U %w,%Y %W %A,%Y %12B %Oe,%Y %010b %d,%12F",
        "%T,%r,%X,%H%M%S,%R %S,%k %-M:%_S,%I %M:%S %p,%l %M:%S %P,%-I %M:%S %#p",
        "%N,%9f,%-N,%12N,%_N",
        "%z,%:z,%::z,%:::z,%-z,%_z,%8z,%_10:z,%Z,%Z %z",
        ",%a,%q,%w,%s,%%");
  }

  @Provide
  Arbitrary<String> mnemonics() {
    return Generated.patterns(
        SEPARATORS,
        "{ISOdate},{ISOord},{ISOweek-day},{YYYY} {M} {D},{0YYYY}{0M}{0D},{C} {YY} {Mshort} {_D},"
            + "{_YY} {Mfull} {0D},{YYYY} {Dord},{WYYYY} {Wiso} {WDmon},{YYYY} {Wsun} {WDsun},"
            + "{YYYY} {_Wmon} {WDfull}",
        "{ISOtime},{h24} {m}:{s}{ss},{h12} {am} {_m}:{s}{ss},{kitchen} {s}{ss},{s-epoch}{ss}",
        "{Z},{Z:},{Z::},{Zabbr},{Zname} {Z},{Zname} {Zabbr} {Z}",
        ",{WDshort},{{,}}");
  }

  @Provide
  Arbitrary<String> javaLetters() {
    return Generated.patterns(
        SEPARATORS,
        "yyyy-MM-dd,uuuuMMdd,y M d,yy MMM ppd,G y MMMM dd,u LLLL d,yyyy D,YYYY ww e,YY w EEE,g,"
            + "yyyy MM W EEEE,yyyy MM F c",
        "HH:mm:ss.SSSSSSSSS,H m:s n,kk mm:ss SSSSSSSSS,h a mm:ss n,K a m:s n,h B mm:ss n,N",
        "X,XXX,xx,xxxxx,Z,ZZZZ,O,z,VV XXX",
        ",[EEE],QQQ,q,'at'");
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.oneOf(strftime(), mnemonics(), javaLetters());
  }

  @Property(seed = "1", tries = 3000)
  void inEachSyntax(
      @ForAll("patterns") String text,
      @ForAll("moments") ZonedDateTime moment,
      @ForAll boolean strict) {
    Options options =
        Options.parse("pivot_year=69; zone=" + moment.getZone() + "; strict=" + strict);
    DateTimePattern pattern = DateTimePattern.compile(text, options);
    // Shuffling can put the month between two parts of the time, which is refused as a slip.
    Assume.that(
        pattern.mistake().filter(slip -> slip.getMessage().contains(" is the month;")).isEmpty());
    String printed = pattern.format(moment);
    assertThat(pattern.parseInstant(printed)).isEqualTo(moment.toInstant());
    assertThat(
            DateTimePattern.compile(text, options.with("match", "anywhere"))
                .parseInstant("«é» " + printed + "«é»"))
        .isEqualTo(moment.toInstant());
  }

  @Provide
  Arbitrary<String> everyField() {
    return Arbitraries.of(
        "%F %T.%N %::z", "%s%.f", "{ANSIC}{ss} {Z::}", "%G%V%u %r %N %::z", "G y-D N XXXXX");
  }

  @Property(seed = "2", tries = 1000)
  void inEveryYear(@ForAll("everyField") String text, @ForAll("anyYear") ZonedDateTime moment) {
    DateTimePattern pattern = DateTimePattern.compile(text);
    assertThat(pattern.parseInstant(pattern.format(moment))).isEqualTo(moment.toInstant());
  }

  @Provide
  Arbitrary<String> calendars() {
    return Arbitraries.of(
        "calendar=japanese",
        "calendar=japanese; locale=ja",
        "calendar=buddhist; locale=th-u-nu-thai",
        "calendar=minguo; locale=zh-TW",
        "calendar=hijrah; locale=ar",
        "calendar=fiscal; fiscal_start_month=4",
        "calendar=4-5-4; fiscal_year_end=saturday nearest january 31");
  }

  @Property(seed = "3", tries = 500)
  void inEachCalendar(
      @ForAll("calendars") String options, @ForAll("moments") ZonedDateTime moment) {
    LocalDate date = moment.toLocalDate();
    for (String text : List.of("%F", "%Y %j Q%q %a", "%EY %Om %Od", "%Ex", "%x", "%G %V %u")) {
      DateTimePattern pattern = DateTimePattern.compile(text, Options.parse(options));
      assertThat(pattern.parseLocalDate(pattern.format(date))).as(text).isEqualTo(date);
    }
  }
}
