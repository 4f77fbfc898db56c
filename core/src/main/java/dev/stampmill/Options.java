package dev.stampmill;

import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.support.Quoting;
import java.io.Serial;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Settings such as {@code zone=Europe/Paris; locale=fr}, with the same keys in Java, SQL, the
 * connectors and the command line.
 *
 * <p>Immutable and thread-safe. Every method that takes a key or a value throws {@link
 * PatternException} for a bad one.
 */
@SuppressWarnings("NonApiType") // The field must be of a serializable type.
public final class Options implements Serializable {
  @Serial private static final long serialVersionUID = 1L;

  /** Every option at its default. */
  public static final Options NONE = new Options(new TreeMap<>(), null, null, new AutoParser[0]);

  /** The text of each option that is set. */
  private final TreeMap<String, String> values;

  /** The user's reading of zones. */
  private final @Nullable ZoneResolver zoneResolver;

  /** The user's pattern language. */
  private final @Nullable PatternSyntax syntax;

  /** The user's parsers. */
  private final AutoParser[] parsers;

  private Options(
      TreeMap<String, String> values,
      @Nullable ZoneResolver zoneResolver,
      @Nullable PatternSyntax syntax,
      AutoParser[] parsers) {
    this.values = values;
    this.zoneResolver = zoneResolver;
    this.syntax = syntax;
    this.parsers = parsers;
  }

  /** Returns the options in a map. */
  public static Options of(Map<String, String> values) {
    TreeMap<String, String> checked = new TreeMap<>();
    values.forEach((key, value) -> add(checked, key, value));
    return NONE.withValues(checked);
  }

  /** Returns the options in a text such as {@code zone=Europe/Paris; locale=fr}. */
  public static Options parse(String text) {
    TreeMap<String, String> checked = new TreeMap<>();
    for (String entry : text.split(";", -1)) {
      int equals = entry.indexOf('=');
      if (equals >= 0) {
        add(checked, entry.substring(0, equals), entry.substring(equals + 1));
      } else if (!entry.isBlank()) {
        throw new PatternException(
            "Options are written key=value, with semicolons between them, but found "
                + Quoting.quote(entry.strip()));
      }
    }
    return NONE.withValues(checked);
  }

  private static void add(Map<String, String> values, String name, String value) {
    OptionKey key = OptionKey.of(name);
    String checked = key.check(value);
    String earlier = values.put(key.key(), checked);
    if (earlier != null && !earlier.equals(checked)) {
      throw new PatternException("Option " + key.key() + " is given twice, with two values");
    }
  }

  /** Returns a copy with one option set. */
  public Options with(String key, String value) {
    TreeMap<String, String> changed = new TreeMap<>(values);
    OptionKey option = OptionKey.of(key);
    changed.put(option.key(), option.check(value));
    return withValues(changed);
  }

  /** Returns a copy with one option set, unless it is set already. */
  public Options withDefault(String key, String value) {
    return get(key).isPresent() ? this : with(key, value);
  }

  /** Returns a copy with one option at its default. */
  public Options without(String key) {
    TreeMap<String, String> changed = new TreeMap<>(values);
    changed.remove(OptionKey.of(key).key());
    return withValues(changed);
  }

  private Options withValues(TreeMap<String, String> changed) {
    return new Options(changed, zoneResolver, syntax, parsers);
  }

  /** Returns a copy with the option {@code zone} set. */
  public Options withZone(ZoneId zone) {
    return with("zone", zone.getId());
  }

  /** Returns a copy with the option {@code locale} set. */
  public Options withLocale(Locale locale) {
    return with("locale", locale.equals(Locale.ROOT) ? "en" : locale.toLanguageTag());
  }

  /** Returns a copy with the option {@code year} set. */
  public Options withYear(int year) {
    return with("year", Integer.toString(year));
  }

  /** Returns a copy with the option {@code pivot_year} set. */
  public Options withPivotYear(int twoDigits) {
    return with("pivot_year", Integer.toString(twoDigits));
  }

  /** Returns a copy with the option {@code reference_time} set. */
  public Options withReferenceTime(Instant time) {
    return with("reference_time", time.toString());
  }

  /** Returns a copy with the option {@code strict} set. */
  public Options withStrict(boolean strict) {
    return with("strict", Boolean.toString(strict));
  }

  /** Returns a copy with the option {@code encoding} set. */
  public Options withEncoding(Charset encoding) {
    return with("encoding", encoding.name());
  }

  /** Returns a copy with the option {@code match} set. */
  public Options withMatch(Match choice) {
    return with("match", choice.name().toLowerCase(Locale.ROOT));
  }

  /** Returns a copy with the option {@code date_order} set. */
  public Options withDateOrder(DateOrder choice) {
    return with("date_order", choice.name().toLowerCase(Locale.ROOT));
  }

  /** Returns a copy with the option {@code dst_gap} set. */
  public Options withDstGap(DstGap choice) {
    return with("dst_gap", choice.name().toLowerCase(Locale.ROOT));
  }

  /** Returns a copy with the option {@code dst_overlap} set. */
  public Options withDstOverlap(DstOverlap choice) {
    return with("dst_overlap", choice.name().toLowerCase(Locale.ROOT));
  }

  /** Returns a copy that asks the resolver first about each zone name or offset in a text. */
  public Options withZoneResolver(ZoneResolver resolver) {
    return new Options(values, Objects.requireNonNull(resolver), syntax, parsers);
  }

  /** Returns a copy under which patterns are written in the given language. */
  public Options withSyntax(PatternSyntax language) {
    return new Options(values, zoneResolver, Objects.requireNonNull(language), parsers);
  }

  /** Returns a copy with one more parser for {@code {auto}}. */
  public Options withParser(AutoParser parser) {
    AutoParser[] more = Arrays.copyOf(parsers, parsers.length + 1);
    more[parsers.length] = Objects.requireNonNull(parser);
    return new Options(values, zoneResolver, syntax, more);
  }

  /** Returns the text of an option, if it is set. */
  public Optional<String> get(String key) {
    return Optional.ofNullable(values.get(OptionKey.of(key).key()));
  }

  /** Returns the options that are set, in the order of their keys. The map is read-only. */
  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** Returns the key of every option, each with a sentence that describes it. */
  public static Map<String, String> descriptions() {
    Map<String, String> descriptions = new LinkedHashMap<>();
    for (OptionKey option : OptionKey.values()) {
      descriptions.put(option.key(), option.description());
    }
    return Collections.unmodifiableMap(descriptions);
  }

  /** Returns the option {@code zone}, or UTC. */
  public ZoneId zone() {
    return Settings.of(this).zone();
  }

  /** Returns the option {@code encoding}, or UTF-8. */
  public Charset encoding() {
    return Settings.of(this).encoding();
  }

  /** Tells whether a switch that is off by default, such as {@code multiline}, is set to true. */
  public boolean isOn(String key) {
    return Settings.of(this).isOn(OptionKey.of(key));
  }

  /** Tells whether {@code reference_time} is {@code now}, and so follows the clock. */
  public boolean referenceIsNow() {
    return Settings.of(this).referenceIsNow();
  }

  /** Returns the resolver given to {@link #withZoneResolver}. */
  public Optional<ZoneResolver> zoneResolver() {
    return Optional.ofNullable(zoneResolver);
  }

  /** Returns the language given to {@link #withSyntax}. */
  public Optional<PatternSyntax> syntax() {
    return Optional.ofNullable(syntax);
  }

  /** Returns the parsers given to {@link #withParser}, in order. */
  public List<AutoParser> parsers() {
    return List.of(parsers);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options that
        && values.equals(that.values)
        && Objects.equals(zoneResolver, that.zoneResolver)
        && Objects.equals(syntax, that.syntax)
        && Arrays.equals(parsers, that.parsers);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  /** Returns the keys and values as {@code key=value; key=value}. */
  @Override
  public String toString() {
    return values.entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining("; "));
  }
}
