package dev.stampmill;

import dev.stampmill.internal.engine.CompiledPattern;
import dev.stampmill.internal.syntax.Syntaxes;
import java.io.Serial;
import java.io.Serializable;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compiled pattern such as {@code %d/%b/%Y:%T %z}, {@code {RFC3339}} or {@code yyyy-MM-dd}, with
 * its options.
 *
 * <pre>{@code
 * DateTimePattern pattern = DateTimePattern.compile("%F %T", Options.parse("zone=Europe/Paris"));
 * Instant instant = pattern.parseInstant("2024-03-04 05:06:07");
 * }</pre>
 *
 * <p>Immutable, thread-safe and serializable. The {@code parse…} methods throw {@link
 * ParseException} for a bad text. A pattern that can print but cannot read a right value, such as
 * {@code %I} without {@code %p}, compiles, and throws {@link PatternException} when it is asked to
 * read.
 */
public final class DateTimePattern implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  private static final int TARGETS = Target.values().length;

  /** The text of each alternative. */
  private final String[] alternatives;

  /** The options. */
  private final Options options;

  private final transient CompiledPattern compiled;

  // One idle parser for each target, and one printer. Thread locals would pin class loaders.
  private final transient AtomicReferenceArray<@Nullable DateTimeParser> idleParsers =
      new AtomicReferenceArray<>(TARGETS);
  private final transient AtomicReference<@Nullable DateTimePrinter> idlePrinter =
      new AtomicReference<>();

  private DateTimePattern(List<String> alternatives, Options options) {
    compiled = CompiledPattern.of(alternatives, options);
    this.alternatives = alternatives.toArray(String[]::new);
    this.options = options;
  }

  /** Compiles a pattern with every option at its default. */
  public static DateTimePattern compile(String pattern) {
    return compile(pattern, Options.NONE);
  }

  /**
   * Compiles a pattern, which may be alternatives with {@code ||} between them.
   *
   * @throws PatternException for a mistake in it
   */
  public static DateTimePattern compile(String pattern, Options options) {
    return new DateTimePattern(Syntaxes.split(pattern), options);
  }

  /** Compiles alternatives, which are tried in order. In these, {@code ||} is plain text. */
  public static DateTimePattern compile(List<String> alternatives, Options options) {
    return new DateTimePattern(alternatives, options);
  }

  /** Returns the alternatives of a pattern that may have {@code ||} between them. */
  public static List<String> split(String pattern) {
    return Syntaxes.split(pattern);
  }

  @Serial
  private Object readResolve() {
    return new DateTimePattern(alternatives(), options);
  }

  /** Returns the alternatives with {@code ||} between them. */
  public String pattern() {
    return compiled.text();
  }

  /** Returns the alternatives. */
  public List<String> alternatives() {
    return List.of(alternatives);
  }

  /** Returns the options. */
  public Options options() {
    return options;
  }

  /** Returns 0, 3, 6 or 9: the most digits of a second that the pattern is written for. */
  public int fractionDigits() {
    return compiled.fractionDigits();
  }

  /**
   * Returns the slip in a pattern such as {@code yyyy-mm-dd} or {@code YYYY-MM-dd}, which prints,
   * but hardly what its author meant. It is what reading would throw, and its message gives the
   * pattern that was meant. What only reading needs, such as a year, is not asked for.
   */
  public Optional<PatternException> mistake() {
    return compiled.mistake();
  }

  /** Returns a parser of instants, for one thread. */
  public DateTimeParser newParser() {
    return newParser(Target.INSTANT);
  }

  /**
   * Returns a parser for one thread.
   *
   * @throws PatternException if the pattern cannot be right for the target
   */
  public DateTimeParser newParser(Target target) {
    return new DateTimeParser(compiled, target, false);
  }

  /** Returns a parser whose rows bring their reference times, so that the pattern needs no year. */
  public DateTimeParser newParserWithReference(Target target) {
    return new DateTimeParser(compiled, target, true);
  }

  /**
   * Returns a printer of the first alternative, for one thread.
   *
   * @throws PatternException if that is {@code {auto}}
   */
  public DateTimePrinter newPrinter() {
    return new DateTimePrinter(compiled);
  }

  /** Reads an instant, or says why the text has none. No text makes it throw. */
  public ParseResult tryParse(CharSequence text) {
    return tryParse(text, Target.INSTANT);
  }

  /** Reads a value, or says why the text has none. No text makes it throw. */
  public ParseResult tryParse(CharSequence text, Target target) {
    return read(text, target, (parser, valid) -> parser.result());
  }

  /** Reads an instant. */
  public Instant parseInstant(CharSequence text) {
    return read(
        text,
        Target.INSTANT,
        (parser, valid) -> {
          if (!valid) {
            throw new ParseException(parser.error());
          }
          return Instant.ofEpochSecond(parser.epochSecond(), parser.nano());
        });
  }

  @SuppressWarnings("EnumOrdinal")
  private <T> T read(
      CharSequence text, Target target, BiFunction<DateTimeParser, Boolean, T> answer) {
    DateTimeParser idle = idleParsers.getAndSet(target.ordinal(), null);
    DateTimeParser parser = idle == null ? newParser(target) : idle;
    try {
      return answer.apply(parser, parser.parse(text));
    } finally {
      idleParsers.setRelease(target.ordinal(), parser);
    }
  }

  /** Reads an instant, in the text's zone or else in the option {@code zone}. */
  public ZonedDateTime parseZonedDateTime(CharSequence text) {
    return tryParse(text).zonedDateTime();
  }

  /** Reads an instant, with its offset. */
  public OffsetDateTime parseOffsetDateTime(CharSequence text) {
    return tryParse(text).offsetDateTime();
  }

  /**
   * Returns both readings, the earlier first, of a wall clock that its zone repeated, whatever
   * {@code dst_overlap} says; and the one reading of any other text.
   */
  public List<ZonedDateTime> parseReadings(CharSequence text) {
    return Stream.of("earlier", "later")
        .map(
            choice ->
                compile(alternatives(), options.with("dst_overlap", choice))
                    .parseZonedDateTime(text))
        .distinct()
        .toList();
  }

  /** Reads the wall clock as written. */
  public LocalDateTime parseLocalDateTime(CharSequence text) {
    return tryParse(text, Target.LOCAL_DATE_TIME).localDateTime();
  }

  /** Reads the date as written. */
  public LocalDate parseLocalDate(CharSequence text) {
    return tryParse(text, Target.LOCAL_DATE).localDate();
  }

  /** Reads the time of day as written. */
  public LocalTime parseLocalTime(CharSequence text) {
    return tryParse(text, Target.LOCAL_TIME).localTime();
  }

  /** Reads the fields, neither checked nor resolved. */
  public ParsedFields parseFields(CharSequence text) {
    return tryParse(text, Target.FIELDS).fields();
  }

  /**
   * Prints a value with the first alternative.
   *
   * <p>An instant is printed in the option {@code zone}; a value that has a zone or an offset keeps
   * it unless that option is set. A date has the time 00:00.
   *
   * @throws DateTimeException outside the years 0000 to 9999, or if a time of day is asked for its
   *     date
   */
  public String format(TemporalAccessor value) {
    DateTimePrinter idle = idlePrinter.getAndSet(null);
    DateTimePrinter printer = idle == null ? newPrinter() : idle;
    try {
      return printer.format(value);
    } finally {
      idlePrinter.setRelease(printer);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateTimePattern that
        && Arrays.equals(alternatives, that.alternatives)
        && options.equals(that.options);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(alternatives) + options.hashCode();
  }

  /** Returns {@link #pattern()}. */
  @Override
  public String toString() {
    return pattern();
  }
}
