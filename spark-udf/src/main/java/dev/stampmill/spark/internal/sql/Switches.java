package dev.stampmill.spark.internal.sql;

import dev.stampmill.support.Quoting;
import org.apache.spark.sql.catalyst.rules.Rule;

/** Reads the session's settings that turn a rule on or off. */
public final class Switches {
  private Switches() {}

  /** A bad value means off. It must not fail every plan: the SET that mends it is one too. */
  public static boolean isOn(Rule<?> rule, String setting, boolean byDefault) {
    String value = rule.conf().getConfString(setting, String.valueOf(byDefault)).strip();
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      rule.log().warn("{} is off: it takes true or false, not {}", setting, Quoting.quote(value));
    }
    return value.equalsIgnoreCase("true");
  }
}
