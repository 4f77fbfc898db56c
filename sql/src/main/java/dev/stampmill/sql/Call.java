package dev.stampmill.sql;

import dev.stampmill.Options;
import java.util.Map;
import java.util.Objects;

/** What is known of a call before its rows: the arguments' types and the parsed settings. */
public final class Call {
  private final CallSite site;
  private final Map<String, Object> settings;
  private final Options options;

  Call(CallSite site, Map<String, Object> settings, Options options) {
    this.site = site;
    this.settings = settings;
    this.options = options;
  }

  /** The place in the query, which knows the arguments' types. */
  public CallSite site() {
    return site;
  }

  /** What the reader of the named setting made of it. */
  public <T> T setting(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(settings.get(name), name));
  }

  /** The options, with the session's zone where they name none. */
  public Options options() {
    return options;
  }
}
