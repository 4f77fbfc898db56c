package dev.stampmill.cli;

import dev.stampmill.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Gives a command one flag for each option: {@code --date-order} for {@code date_order}. */
public final class OptionFlags {
  private static final Set<String> SWITCHES =
      Set.of("multiline", "strict", "ignore_rest", "check_weekday");

  /** Options that steer only SQL functions. */
  private static final Set<String> LEFT_OUT = Set.of("precision", "week_start");

  /** Options that mean something only for the rows of a log. */
  private static final Set<String> FOR_LOGS = Set.of("multiline", "max_error_rate");

  /** What a message quotes is the user's own text. */
  private static final Pattern QUOTED_OR_NOT = Pattern.compile("\"[^\"]*\"|[^\"]+");

  private static final Map<String, String> OPTIONS = Options.descriptions();

  private OptionFlags() {}

  static void addTo(CommandSpec command) {
    ArgGroupSpec.Builder group =
        ArgGroupSpec.builder().validate(false).heading("%nHow timestamps are read:%n");
    for (String key : OPTIONS.keySet()) {
      if (!LEFT_OUT.contains(key)
          && (!FOR_LOGS.contains(key) || command.name().equals(Stampmill.NORMALIZE))) {
        group.addArg(flagFor(key));
      }
    }
    command.addArgGroup(group.build());
  }

  /** The options that the command's flags have set. */
  public static Options read(CommandSpec command) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String key : OPTIONS.keySet()) {
      OptionSpec flag = command.findOption(flagName(key));
      Object value = flag == null ? null : flag.getValue();
      if (value != null) {
        values.put(key, value.toString());
      }
    }
    return Options.of(values);
  }

  /** Rewords the options that a message names as flags: {@code date_order=dmy} and the like. */
  public static String inFlagWords(String message) {
    return QUOTED_OR_NOT
        .matcher(message)
        .replaceAll(
            part ->
                Matcher.quoteReplacement(
                    part.group().startsWith("\"") ? part.group() : reword(part.group())));
  }

  private static String reword(String message) {
    String reworded = message;
    for (String key : OPTIONS.keySet()) {
      // Keys such as "year" are ordinary words too, so those count only with a value.
      reworded = reworded.replaceAll("(?<![\\w/.-])" + key + "=", flagName(key) + " ");
      reworded = reworded.replace(key + " (" + flagName(key) + ")", flagName(key));
      if (key.contains("_")) {
        reworded = reworded.replaceAll("(?<![\\w/.-])" + key + "(?![\\w/]|\\.\\w)", flagName(key));
      }
    }
    return reworded;
  }

  private static OptionSpec flagFor(String key) {
    OptionSpec.Builder flag =
        OptionSpec.builder(flagName(key))
            .description(OPTIONS.getOrDefault(key, "").replace("%", "%%"));
    if (SWITCHES.contains(key)) {
      return flag.type(Boolean.class).arity("0..1").paramLabel("false").build();
    }
    return flag.type(String.class).paramLabel("VALUE").build();
  }

  private static String flagName(String key) {
    return "--" + key.replace('_', '-');
  }
}
