package dev.stampmill.logs;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The columns of a log, in both engines and in the command's output. */
public enum LogColumn {
  TS,
  LINE,
  SOURCE,
  OFFSET,
  ERROR_CODE,
  ERROR_POSITION,
  ERROR_MESSAGE,
  RAW_BASE64;

  public String columnName() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Finds a column by its name, in any letter case. */
  public static Optional<LogColumn> named(String name) {
    return Arrays.stream(values()).filter(c -> c.name().equalsIgnoreCase(name)).findFirst();
  }
}
