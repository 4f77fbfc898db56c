package dev.stampmill.internal.syntax;

import dev.stampmill.PatternException;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.program.EpochCount;
import dev.stampmill.internal.program.Field;
import dev.stampmill.internal.program.Pad;
import dev.stampmill.internal.program.Program;
import dev.stampmill.internal.program.Step;
import dev.stampmill.support.BoundedCache;
import java.time.temporal.WeekFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the token with which a syntax writes given steps. It holds no meanings of its own: it
 * compiles the syntax's usual tokens, and looks them up by what they print.
 */
final class UsualTokens {
  /** The Java letters that Spark's own {@code to_timestamp} reads as we do. */
  private static final String SPARK_LETTERS =
      "yyyy y MM M MMM MMMM dd d DDD D HH H hh h kk k KK K a mm m ss s xx xxx x xxxxx X XX XXX"
          + " XXXXX O OOOO VV "
          + fractions("S"::repeat);

  private static final long BY_WEEK_RULE =
      Field.WEEK_YEARS
          | Field.mask(Field.WEEK, Field.WEEK_OF_YEAR, Field.WEEK_OF_MONTH, Field.LOCAL_WEEKDAY);

  private static final BoundedCache<List<Object>, UsualTokens> CACHE = new BoundedCache<>(32);

  /** One step, or one character of text, by what it prints and whichever token it came from. */
  record Meaning(List<Object> traits) {
    static final Meaning OPTIONAL_START = of("optional");
    static final Meaning OPTIONAL_END = of("end");

    static Meaning of(Object... traits) {
      return new Meaning(List.of(traits));
    }

    /** Returns the character, or null if this is no text. */
    @Nullable Character character() {
      return traits.get(0) instanceof Character character ? character : null;
    }
  }

  private final Map<List<Meaning>, String> tokens = new HashMap<>();

  private UsualTokens(Syntax syntax, String usualTokens, Settings settings) {
    for (String token : usualTokens.split(" ", 0)) {
      try {
        tokens.putIfAbsent(meaningsOf(syntax.compile(token, settings)), token);
      } catch (PatternException refusedUnderTheseOptions) {
        // A calendar of whole weeks has no month names, for one. The book then lacks that token.
      }
    }
    if (syntax == Syntax.JAVA) {
      tokens.put(List.of(Meaning.OPTIONAL_START), "[");
      tokens.put(List.of(Meaning.OPTIONAL_END), "]");
    }
  }

  static UsualTokens of(Syntax syntax, Settings settings) {
    return CACHE.get(
        List.of(syntax, settings.options().asMap()),
        key -> new UsualTokens(syntax, usualTokens(syntax), settings));
  }

  static UsualTokens ofSpark(Settings settings) {
    return new UsualTokens(Syntax.JAVA, SPARK_LETTERS, settings);
  }

  /** Of two tokens that mean the same, the first is used. */
  private static String usualTokens(Syntax syntax) {
    return switch (syntax) {
      case STRFTIME ->
          "%Y %-Y %y %-y %C %-C %q %m %-m %_m %b %B %^b %^B %d %-d %e %j %-j %_j %a %A %^a %^A %u %w"
              + " %G %-G %g %V %-V %U %-U %W %-W %H %-H %k %I %-I %l %p %P %M %-M %S %-S %L %f %N"
              + " %.f %s %s%.f %Q %z %:z %::z %:::z %Z %#Z "
              + fractions(digits -> "%" + digits + "N");
      case MNEMONIC ->
          "{0YYYY} {YYYY} {0YY} {YY} {0C} {C} {0M} {M} {_M} {Mshort} {Mfull} {0D} {D} {_D} {0Dord}"
              + " {Dord} {_Dord} {WDshort} {WDfull} {WDmon} {WDsun} {WYYYY} {WYY} {Wiso} {0Wsun}"
              + " {Wsun} {0Wmon} {Wmon} {h24} {_h24} {0h12} {h12} {_h12} {AM} {am} {m} {s} {ss}"
              + " {s-epoch} {Z} {Z:} {Z::} {Zabbr} {Zname} "
              + Stream.of(EpochCount.values())
                  .map(count -> "{" + count.mnemonic() + "}")
                  .collect(Collectors.joining(" "));
      case JAVA -> SPARK_LETTERS + " G yy Q YYYY Y YY ww w F DD ppd pppD ppH pph EEE EEEE e z zzzz";
      case POSTGRES ->
          "YYYY YY Q MM FMMM Mon MON mon FMMonth FMMONTH FMmonth DD FMDD FMDDth DDD FMDDD Dy DY dy"
              + " FMDay FMDAY FMday ID IYYY IY IW FMIW W HH24 FMHH24 HH12 FMHH12 AM am MI FMMI SS"
              + " FMSS MS US TZH TZHTZM TZH:TZM TZ tz TZR "
              + fractions(digits -> "FF" + digits);
      case MYSQL -> "%Y %y %m %c %b %M %d %e %D %j %a %W %w %x %v %X %V %U %H %k %h %l %p %i %s %f";
      case JODA ->
          "yyyy y yy CC C G MM M MMM MMMM dd d DDD DD D EEE EEEE e xxxx x xx ww w HH H hh h kk k KK K"
              + " a mm m ss s Z ZZ ZZZ z zzzz "
              + fractions("S"::repeat);
      case GO ->
          "2006 06 01 1 Jan January 02 2 _2 002 __2 Mon Monday 15 03 3 PM pm 04 4 05 5 MST -07"
              + " -0700 -07:00 -07:00:00 Z0700 Z07:00 "
              + fractions(digits -> "." + "0".repeat(digits) + " ," + "0".repeat(digits));
    };
  }

  private static String fractions(IntFunction<String> token) {
    return IntStream.rangeClosed(1, 9).mapToObj(token).collect(Collectors.joining(" "));
  }

  /** Returns the one token that has these meanings, or null. */
  @Nullable String token(List<Meaning> meanings) {
    return tokens.get(meanings);
  }

  static List<Meaning> meaningsOf(Program program) {
    return meaningsOf(program.steps(), program.weeks());
  }

  static List<Meaning> meaningsOf(List<Step> steps, WeekFields weeks) {
    List<Meaning> meanings = new ArrayList<>();
    for (Step step : steps) {
      if (step instanceof Step.Choice choice) {
        boolean optional = choice.isOptional() && !choice.printed().isEmpty();
        meanings.addAll(optional ? List.of(Meaning.OPTIONAL_START) : List.of());
        meanings.addAll(meaningsOf(choice.printed(), weeks));
        meanings.addAll(optional ? List.of(Meaning.OPTIONAL_END) : List.of());
      } else if (step instanceof Step.Literal literal) {
        literal.text().chars().forEach(unit -> meanings.add(Meaning.of((char) unit)));
      } else if (step instanceof Step.Blank blank) {
        blank.text().chars().forEach(unit -> meanings.add(Meaning.of((char) unit)));
      } else {
        meanings.add(meaningOf(step, weeks));
      }
    }
    return meanings;
  }

  private static Meaning meaningOf(Step step, WeekFields weeks) {
    if (step instanceof Step.Numeric number) {
      boolean plain = number.pad() == Pad.NONE || number.width() == 1;
      WeekFields rule = (number.field().bit() & BY_WEEK_RULE) != 0 ? weeks : WeekFields.ISO;
      boolean fromMonday = number.field() == Field.LOCAL_WEEKDAY && rule.equals(WeekFields.ISO);
      return Meaning.of(
          fromMonday ? Field.WEEKDAY : number.field(),
          plain ? List.of() : List.of(number.pad(), number.width()),
          number.zero(),
          rule);
    } else if (step instanceof Step.Name name) {
      return Meaning.of(name.field(), name.names().printed());
    } else if (step instanceof Step.Zone zone) {
      return Meaning.of(zone.style(), zone.letterCase().apply("Aa"));
    }
    return Meaning.of(Directives.rename(step, ""));
  }
}
