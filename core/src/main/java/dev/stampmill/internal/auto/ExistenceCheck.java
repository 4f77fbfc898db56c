package dev.stampmill.internal.auto;

import dev.stampmill.AutoParser;
import dev.stampmill.Options;
import dev.stampmill.Target;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.resolve.Outcome;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.internal.resolve.Resolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Puts a reading to the one resolver, only to learn whether such a date and time exist. */
public final class ExistenceCheck {
  /** The only target under which a date is checked in full and yet needs no year. */
  public static final Target TARGET = Target.LOCAL_TIME;

  private static final List<OptionKey> IGNORED =
      List.of(
          OptionKey.MIN_TIME,
          OptionKey.MAX_TIME,
          OptionKey.MAX_FUTURE,
          OptionKey.REFERENCE_TIME,
          OptionKey.SYNTAX);

  private ExistenceCheck() {}

  /** Returns the options without those that say nothing of how a timestamp is written. */
  public static Options options(Options options) {
    Map<String, String> kept = new HashMap<>(options.asMap());
    IGNORED.forEach(key -> kept.remove(key.key()));
    Options plain = Options.of(kept);
    for (AutoParser parser : options.parsers()) {
      plain = plain.withParser(parser);
    }
    return plain;
  }

  public static Resolver resolver(Settings settings, Outcome outcome) {
    Settings plain = Settings.of(options(settings.options()).with("strict", "false"));
    return new Resolver(null, plain, TARGET, new Reference(plain), outcome);
  }
}
