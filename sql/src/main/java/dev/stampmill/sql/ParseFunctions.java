package dev.stampmill.sql;

import dev.stampmill.DateTimeParser;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.ParseException;
import dev.stampmill.ParsedFields;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.sql.Parameter.Kind;
import dev.stampmill.sql.SqlType.Field;
import dev.stampmill.sql.SqlType.RowOf;
import dev.stampmill.sql.SqlType.Scalar;
import dev.stampmill.sql.TextReader.BadRow;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Declares the functions that take a pattern. */
final class ParseFunctions {
  private static final RowOf RESULT =
      RowOf.of(
          new Field("ts", Scalar.INSTANT),
          new Field("matched_pattern", Scalar.STRING),
          new Field("error_code", Scalar.STRING),
          new Field("error_position", Scalar.INTEGER),
          new Field("error_message", Scalar.STRING));

  private static final List<ScannedField> SCANNED_FIELDS =
      List.of(
          new ScannedField("year", Scalar.INTEGER, ParsedFields::year),
          new ScannedField("year_2_digit", Scalar.INTEGER, ParsedFields::yearTwoDigit),
          new ScannedField("quarter", Scalar.INTEGER, ParsedFields::quarter),
          new ScannedField("month", Scalar.INTEGER, ParsedFields::month),
          new ScannedField("day", Scalar.INTEGER, ParsedFields::day),
          new ScannedField("day_of_week", Scalar.INTEGER, ParsedFields::dayOfWeek),
          new ScannedField("day_of_year", Scalar.INTEGER, ParsedFields::dayOfYear),
          new ScannedField("hour", Scalar.INTEGER, ParsedFields::hour),
          new ScannedField("hour_12", Scalar.INTEGER, ParsedFields::hour12),
          new ScannedField("am_pm", Scalar.STRING, ParsedFields::amPm),
          new ScannedField("minute", Scalar.INTEGER, ParsedFields::minute),
          new ScannedField("second", Scalar.INTEGER, ParsedFields::second),
          new ScannedField("microsecond", Scalar.INTEGER, ParsedFields::microsecond),
          new ScannedField("zone_offset", Scalar.INTEGER, ParsedFields::zoneOffset),
          new ScannedField("zone_abbr", Scalar.STRING, ParsedFields::zoneAbbreviation));

  private record ScannedField(
      String name, Scalar type, Function<ParsedFields, @Nullable Object> value) {}

  /** What a function and its {@code try_} form read. */
  private record Reading(
      Target target, Scalar type, Function<DateTimeParser, Object> value, String words) {}

  private ParseFunctions() {}

  static List<SqlFunction> all() {
    List<SqlFunction> functions = new ArrayList<>();
    functions.addAll(
        withTryForm(
            "strptime",
            new Reading(Target.INSTANT, Scalar.INSTANT, ParseFunctions::instant, "an instant"),
            "'04/Mar/2021:05:06:07 +0200', '%d/%b/%Y:%T %z'",
            "2021-03-04T03:06:07Z"));
    functions.addAll(
        withTryForm(
            "strptime_ntz",
            new Reading(
                Target.LOCAL_DATE_TIME,
                Scalar.WALL_CLOCK,
                ParseFunctions::wallClock,
                "the wall clock that it shows"),
            "'2021-03-04 05:06:07', '%F %T'",
            "2021-03-04T05:06:07"));
    functions.addAll(
        withTryForm(
            "strptime_date",
            new Reading(
                Target.LOCAL_DATE, Scalar.DATE, ParseFunctions::date, "the date that it shows"),
            "'4 mars 2021', '%d %B %Y', 'locale=fr'",
            "2021-03-04"));
    functions.addAll(
        withTryForm(
            "strptime_time",
            new Reading(
                Target.LOCAL_TIME,
                Scalar.TIME,
                ParseFunctions::time,
                "the time of day that it shows"),
            "'5:06:07 pm', '%I:%M:%S %p'",
            "17:06:07"));
    functions.addAll(List.of(result(), fields(), strftime(), patternError()));
    return functions;
  }

  /** The row that {@code strptime_result} gives for an error. */
  static @Nullable Object[] report(ParseError error) {
    return new @Nullable Object[] {
      null, null, error.code().name(), error.position(), error.message()
    };
  }

  private static List<SqlFunction> withTryForm(
      String name, Reading reading, String arguments, String result) {
    List<SqlFunction> forms = new ArrayList<>();
    for (BadRow badRow : List.of(BadRow.FAILS, BadRow.IS_NULL)) {
      String formName = badRow == BadRow.FAILS ? name : "try_" + name;
      String outcome = badRow == BadRow.FAILS ? "fails the query" : "gives NULL";
      forms.add(
          declare(formName, badRow)
              .returns(reading.type())
              .doc("Reads text as " + reading.words() + ". A bad row " + outcome + ".")
              .example(formName + "(" + arguments + ")", result)
              .evaluatedBy(
                  call -> new TextReader(call, reading.target(), badRow, reading.value())));
    }
    return forms;
  }

  private static SqlFunction result() {
    Function<DateTimeParser, Object> row =
        parser ->
            new @Nullable Object[] {instant(parser), parser.matchedPattern(), null, null, null};
    return declare("strptime_result", BadRow.IS_REPORTED)
        .returns(RESULT)
        .doc(
            "Reads text as a row: ts and matched_pattern, or error_code, error_position and"
                + " error_message.")
        .example("strptime_result('2021-02-30', '%F').error_code", "INVALID_DATE")
        .evaluatedBy(call -> new TextReader(call, Target.INSTANT, BadRow.IS_REPORTED, row));
  }

  private static SqlFunction fields() {
    return declare("strptime_fields", BadRow.FAILS)
        .returns(
            new RowOf(
                SCANNED_FIELDS.stream()
                    .map(field -> new Field(field.name(), field.type()))
                    .toList()))
        .doc("Gives the fields of text as they are scanned, with NULL for those that it lacks.")
        .example("strptime_fields('5 pm', '%I %p').hour_12", "5")
        .evaluatedBy(
            call -> new TextReader(call, Target.FIELDS, BadRow.FAILS, ParseFunctions::scanned));
  }

  private static SqlFunction strftime() {
    return SqlFunction.named("strftime")
        .value("value", Kind.DATE_TIME)
        .pattern()
        .options()
        .returns(Scalar.STRING)
        .doc("Prints an instant, a wall clock or a date.")
        .example("strftime(DATE '2021-03-04', '%A %-d %B %Y', 'locale=fr')", "jeudi 4 mars 2021")
        .evaluatedBy(TextPrinter::new);
  }

  // The pattern and options are values here, so that a mistake in them does not stop planning.
  private static SqlFunction patternError() {
    return SqlFunction.named("pattern_error")
        .value(SqlSettings.PATTERN, Kind.PATTERN)
        .optionalValue(SqlSettings.OPTIONS, Kind.OPTIONS)
        .returns(Scalar.STRING)
        .doc("Gives NULL for a pattern that can read text, or else what is wrong with it.")
        .example("pattern_error('%F %T')", "NULL")
        .evaluatedBy(call -> values -> mistakeIn(call.site(), values));
  }

  private static @Nullable String mistakeIn(CallSite site, Values values) {
    try {
      Object given = values.optional(1);
      Options options = given == null ? Options.NONE : SqlSettings.options(given);
      DateTimeParser unused =
          SqlSettings.compile(values.required(0), site.withSessionZone(options))
              .newParser(Target.BEST);
      return null;
    } catch (PatternException mistake) {
      return mistake.getMessage();
    }
  }

  private static SqlFunction.Builder declare(String name, BadRow badRow) {
    return SqlFunction.named(name)
        .value("text", Kind.READABLE)
        .pattern()
        .options()
        .optionalValue("reference_time", Kind.DATE_TIME)
        .onBadSettings(mistake -> badPattern(mistake, badRow));
  }

  private static Evaluator badPattern(RuntimeException mistake, BadRow badRow) {
    ParseError error =
        new ParseError(ErrorCode.BAD_PATTERN, 1, String.valueOf(mistake.getMessage()));
    return values ->
        switch (badRow) {
          case FAILS -> throw new ParseException(error);
          case IS_NULL -> null;
          case IS_REPORTED -> report(error);
        };
  }

  private static Instant instant(DateTimeParser parser) {
    return Instant.ofEpochSecond(parser.epochSecond(), parser.nano());
  }

  private static LocalDateTime wallClock(DateTimeParser parser) {
    return LocalDateTime.ofEpochSecond(parser.epochSecond(), parser.nano(), ZoneOffset.UTC);
  }

  private static LocalDate date(DateTimeParser parser) {
    return wallClock(parser).toLocalDate();
  }

  private static LocalTime time(DateTimeParser parser) {
    return wallClock(parser).toLocalTime();
  }

  private static Object scanned(DateTimeParser parser) {
    ParsedFields fields = parser.fields();
    return SCANNED_FIELDS.stream().map(field -> field.value().apply(fields)).toArray();
  }
}
