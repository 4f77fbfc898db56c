package dev.stampmill.logs.internal.parse;

import dev.stampmill.DateTimeParser;
import dev.stampmill.DateTimePattern;
import dev.stampmill.ErrorCode;
import dev.stampmill.Options;
import dev.stampmill.ParseError;
import dev.stampmill.ParsedFields;
import dev.stampmill.Target;
import dev.stampmill.logs.internal.lines.Bytes;
import dev.stampmill.logs.internal.lines.Colours;
import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.locate.Finding;
import dev.stampmill.logs.internal.locate.Locator;
import dev.stampmill.logs.internal.locate.Span;
import dev.stampmill.logs.internal.locate.TimeLocation;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the time of one record after another. It can read a record again in another year, on
 * another day or with the other offset of a repeated hour, as the order of the log calls for.
 */
public final class TimeReader {
  /** What a method gives in place of seconds if the record has none. */
  public static final long NONE = Long.MIN_VALUE;

  /** A leap year, in which every date exists, and that no log has in its text. */
  public static final int NOMINAL_YEAR = 2400;

  /** Leaves a missing year to the options and the reference time. */
  public static final int NO_YEAR = Parsers.NO_YEAR;

  private static final int MOST_ZONES = 1024;

  private final TimeLocation layout;
  private final Reading reading;
  private final Options options;
  private final ZoneId optionZone;
  private final Locator locator;
  private final @Nullable Parsers parsers;
  private final boolean removesColours;

  private final Span record = new Span();
  private final Span time = new Span();
  private final Span zoneText = new Span();
  private final Bytes uncoloured = new Bytes();
  private final Map<String, Optional<ZoneId>> zones = new HashMap<>();
  private @Nullable Zones zoneReader;
  private byte[] lastZoneText = {};
  private boolean zoneIsKnown = true;

  private Parsers.Variant variant;
  private @Nullable DateTimeParser parser;
  private @Nullable DateTimeParser nominalParser;
  private long reference = NONE;

  private Finding finding = Finding.NO_RECORD;
  private @Nullable ErrorCode code;

  private boolean parserFailed;
  private boolean prefersLater;

  /** Takes the pattern, which is null if the reading is a refusal. */
  public TimeReader(
      TimeLocation layout, Reading reading, @Nullable DateTimePattern pattern, Options options) {
    this.layout = layout;
    this.reading = reading;
    this.options = options;
    optionZone = options.zone();
    locator = layout.newLocator(options);
    parsers = pattern == null ? null : new Parsers(pattern);
    removesColours = pattern == null || pattern.pattern().indexOf(Colours.ESCAPE) < 0;
    variant =
        new Parsers.Variant(Target.INSTANT, zoneNamed(reading.zone()), Parsers.NO_YEAR, false);
    use(variant);
  }

  /** Makes {@link #read} give only what {@link #nominalSecond} does, which saves a parse. */
  public void readNominally(boolean dated) {
    use(nominalVariant(dated));
    nominalParser = parser;
  }

  private static Parsers.Variant nominalVariant(boolean dated) {
    return new Parsers.Variant(
        dated ? Target.LOCAL_DATE_TIME : Target.LOCAL_TIME, null, NOMINAL_YEAR, false);
  }

  private void use(Parsers.Variant wanted) {
    variant = wanted;
    parser = parsers == null ? null : parsers.get(wanted);
    referTo(reference);
  }

  /** Sets the reference time; {@link #NONE} stands for the option's. */
  public void referTo(long epochSecond) {
    reference = epochSecond;
    if (parser != null) {
      setReference(parser, epochSecond);
    }
  }

  private static void setReference(DateTimeParser parser, long epochSecond) {
    if (epochSecond == NONE) {
      parser.clearReferenceTime();
    } else {
      parser.setReferenceTime(epochSecond);
    }
  }

  /** Reads a record by itself. */
  public void read(LineDecoder text, long offset, boolean isClosed) {
    if (text.coloured() && removesColours) {
      Colours.remove(text, uncoloured);
      record.set(uncoloured);
    } else {
      record.set(text.text(), text.textStart(), text.textStart() + text.textLength());
    }
    finding = offset < layout.headerEnd() ? Finding.HEADER : locator.locate(record, time, zoneText);
    if (!isClosed && finding != Finding.HEADER) {
      finding = Finding.MALFORMED;
    }
    if (!finding.hasContent()) {
      code = Messages.codeOf(finding);
    } else if (parser == null) {
      code = Objects.requireNonNull(reading.refusal()).code();
    } else {
      if (variant.later() != prefersLater) {
        preferLaterOffset(prefersLater);
      }
      if (!zoneText.hasBytes(lastZoneText)) {
        changeZone();
      }
      parse();
    }
  }

  private void changeZone() {
    lastZoneText = Arrays.copyOfRange(zoneText.bytes(), zoneText.start(), zoneText.end());
    ZoneId zone = zoneOfRecord();
    zoneIsKnown = zone != null || zoneText.isEmpty();
    if (variant.target() == Target.INSTANT) {
      use(new Parsers.Variant(Target.INSTANT, zone, variant.year(), variant.later()));
    }
  }

  private @Nullable ZoneId zoneNamed(String name) {
    if (name.isEmpty()) {
      return null;
    }
    if (zoneReader == null) {
      zoneReader = new Zones(options);
    }
    if (zones.size() >= MOST_ZONES || name.length() > Zones.LONGEST) {
      zones.clear();
    }
    Zones reader = zoneReader;
    return zones.computeIfAbsent(name, text -> Optional.ofNullable(reader.read(text))).orElse(null);
  }

  private void parse() {
    DateTimeParser current = Objects.requireNonNull(parser);
    code = time.isReadBy(current) ? null : current.errorCode();
    parserFailed = code != null;
    if (isWrongShape(code)) {
      return;
    }
    if (layout.isText() && !locator.isOwn(time, current.matchStart())) {
      finding = Finding.NO_RECORD;
      code = ErrorCode.NO_MATCH;
    } else if (code == null && !zoneIsKnown && !hasOwnZone(current.fields())) {
      code = ErrorCode.UNKNOWN_ZONE;
    }
  }

  /** Returns whether a timestamp needs no zone from elsewhere. */
  public static boolean hasOwnZone(ParsedFields fields) {
    return fields.zoneOffset() != null
        || fields.zoneAbbreviation() != null
        || fields.epochSecond() != null;
  }

  /** Returns whether an error says that the text holds no timestamp, good or bad. */
  public static boolean isWrongShape(@Nullable ErrorCode code) {
    return code == ErrorCode.NO_MATCH
        || code == ErrorCode.UNEXPECTED_TEXT
        || code == ErrorCode.EXPECTED_NUMBER
        || code == ErrorCode.UNKNOWN_NAME
        || code == ErrorCode.TRUNCATED;
  }

  /** Returns whether the record has text that the parser took for its timestamp, good or bad. */
  public boolean hasTimestamp() {
    return finding.hasContent() && parser != null && !isWrongShape(code);
  }

  /** Returns whether the record starts a row under {@code multiline}. */
  public boolean startsRow() {
    if (layout.isText()) {
      return hasTimestamp() || parser == null;
    }
    return finding != Finding.NO_RECORD && finding != Finding.NEXT_PART;
  }

  /** Reads the timestamp again, and those that follow, in a year. */
  public void readInYear(int year) {
    if (year != variant.year()) {
      use(new Parsers.Variant(Target.INSTANT, variant.zone(), year, variant.later()));
      if (finding.hasContent() && parser != null) {
        parse();
      }
    }
  }

  /** Reads the timestamp again with another reference time, which stays. */
  public void readWithReference(long epochSecond) {
    referTo(epochSecond);
    parse();
  }

  /** Gives the timestamps that follow the later offset in a repeated hour, or the earlier. */
  public void preferLaterOffset(boolean later) {
    prefersLater = later;
    use(new Parsers.Variant(Target.INSTANT, variant.zone(), variant.year(), later));
  }

  /** Reads this timestamp again with the other offset. A second call undoes that. */
  public void readWithOtherOffset() {
    use(new Parsers.Variant(Target.INSTANT, variant.zone(), variant.year(), !variant.later()));
    parse();
  }

  /**
   * Returns the timestamp's wall clock in seconds, or {@link #NONE}: from 1970 with {@link
   * #NOMINAL_YEAR} for a missing year if it is dated, else from midnight.
   */
  public long nominalSecond(boolean dated) {
    if (nominalParser == null) {
      nominalParser = Objects.requireNonNull(parsers).get(nominalVariant(dated));
    }
    if (nominalParser == parser) {
      return code == null ? epochSecond() : NONE;
    }
    return time.isReadBy(nominalParser) ? nominalParser.epochSecond() : NONE;
  }

  /** Returns the wall clock that the timestamp has by a reference time, or {@link #NONE}. */
  public long wallSecond(long referenceSecond) {
    DateTimeParser wall =
        Objects.requireNonNull(parsers)
            .get(
                new Parsers.Variant(
                    Target.LOCAL_DATE_TIME, zoneOfRecord(), Parsers.NO_YEAR, false));
    setReference(wall, referenceSecond);
    return time.isReadBy(wall) ? wall.epochSecond() : NONE;
  }

  private @Nullable ZoneId zoneOfRecord() {
    return zoneNamed(zoneText.isEmpty() ? reading.zone() : zoneText.toString());
  }

  /** Returns the zone of the record's timestamp, unless that has its own. */
  public ZoneId zone() {
    ZoneId zone = variant.zone();
    return zone == null ? optionZone : zone;
  }

  public Finding finding() {
    return finding;
  }

  /** Returns the text that holds the timestamp, or that of a {@link Finding#DATE_HEADER}. */
  public String timeText() {
    return time.toString();
  }

  /** Returns whether the record has a zone apart from its timestamp. */
  public boolean hasZoneApart() {
    return !zoneText.isEmpty();
  }

  /** Returns the header lines that another reader must {@link #recall} to go on from here. */
  public List<String> headers() {
    return locator.headers();
  }

  public void recall(List<String> headers) {
    headers.forEach(header -> locator.locate(Span.of(header), time, zoneText));
  }

  /** Returns the parser that has read the record, which must have a timestamp. */
  public DateTimeParser parser() {
    return Objects.requireNonNull(parser);
  }

  public long epochSecond() {
    return parser().epochSecond();
  }

  /** Returns why the record has no time, or null if it has one. */
  public @Nullable ErrorCode errorCode() {
    return code;
  }

  /** Builds the error of a record that has no time. */
  public ParseError error() {
    ErrorCode why = Objects.requireNonNull(code);
    if (!finding.hasContent()) {
      return new ParseError(why, 1, Messages.of(finding, layout, record));
    }
    if (reading.refusal() != null) {
      return reading.refusal();
    }
    return parserFailed
        ? Messages.inRecord(parser().error(), layout, record, time)
        : Messages.unknownZone(zoneText);
  }
}
