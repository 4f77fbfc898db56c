package dev.stampmill.internal.syntax;

import dev.stampmill.internal.program.Step;
import dev.stampmill.internal.program.Steps;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The mnemonics that name a standard. Each prints one spelling and reads the usual ones. */
final class Standards {
  private static final Step UTC = new Step.Utc("Z");
  private static final Step MAYBE_BLANK = new Step.Blank("");
  private static final Step COMMENT =
      new Step.Choice(List.of(), List.of(List.of(new Step.Comment()), List.of()));
  private static final Step T = either("T", "T", "t", " ");

  private static final Map<String, Supplier<List<Step>>> ALL =
      Map.ofEntries(
          Map.entry(
              "ISO:Extended",
              () -> join("%F", T, fromHour(":", "%.f"), optional(MAYBE_BLANK, "%:z"))),
          Map.entry("ISO:Extended:Z", () -> join("%F", T, fromHour(":", "%.f"), MAYBE_BLANK, UTC)),
          Map.entry(
              "ISO:Basic",
              () -> join("%Y%m%d", T, fromHour("", "%.f"), optional(MAYBE_BLANK, "%z"))),
          Map.entry("ISO:Basic:Z", () -> join("%Y%m%d", T, fromHour("", "%.f"), MAYBE_BLANK, UTC)),
          Map.entry("RFC3339", () -> join("%F", T, "%T%.f%:z")),
          Map.entry("RFC3339z", () -> join("%F", T, "%T%.f", UTC)),
          Map.entry("RFC822", () -> join(mail("%y"), either("%z", "%Z"), COMMENT)),
          Map.entry("RFC822z", () -> join(mail("%y"), UTC, COMMENT)),
          Map.entry("RFC1123", () -> join(mail("%Y"), either("%z", "%Z"), COMMENT)),
          Map.entry("RFC1123z", () -> join(mail("%Y"), UTC, COMMENT)),
          Map.entry("ANSIC", () -> join("%a %b %e %T %Y")),
          Map.entry("UNIX", () -> join("%a %b %e %T %Z %Y")),
          Map.entry("ASN1:UTCtime", () -> join("%y%m%d", fromHour("", ""), UTC)),
          Map.entry("ASN1:GeneralizedTime", () -> join("%Y%m%d", fromHour("", "%.f"))),
          Map.entry("ASN1:GeneralizedTime:Z", () -> join("%Y%m%d", fromHour("", "%.f"), UTC)),
          Map.entry("ASN1:GeneralizedTime:TZ", () -> join("%Y%m%d", fromHour("", "%.f"), "%z")),
          Map.entry("syslog", () -> join("%b %e %T", either("", "%.f"))),
          Map.entry("clf", () -> join("%d/%b/%Y:%T %z")));

  static final Set<String> NAMES = ALL.keySet();

  private Standards() {}

  static List<Step> steps(String name, boolean strict) {
    return Objects.requireNonNull(ALL.get(name)).get().stream()
        .map(step -> strict && step.equals(T) ? new Step.Literal("T") : step)
        .toList();
  }

  private static List<Step> fromHour(String colon, String fraction) {
    return join("%H", optional(colon + "%M", optional(colon + "%S" + fraction)));
  }

  private static List<Step> mail(String year) {
    return join(optional("%a, "), "%d %b " + year + " %R", optional(":%S"), " ");
  }

  private static Step optional(Object... parts) {
    return Step.Choice.optional(join(parts));
  }

  private static Step either(String printed, String... read) {
    return new Step.Choice(join(printed), Stream.of(read).map(Standards::join).toList());
  }

  /** Joins strftime texts, steps and lists of steps. */
  private static List<Step> join(Object... parts) {
    Steps steps = new Steps();
    for (Object part : parts) {
      if (part instanceof String strftime) {
        steps.addAll(Strftime.compile(strftime, Context.english()));
      } else if (part instanceof List<?> list) {
        list.forEach(step -> steps.add((Step) step));
      } else {
        steps.add((Step) part);
      }
    }
    return steps.build();
  }
}
