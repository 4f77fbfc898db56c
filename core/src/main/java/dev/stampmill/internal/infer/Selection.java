package dev.stampmill.internal.infer;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The outcome for a sample: alternatives, an ambiguity, or neither if they hold no timestamp.
 *
 * @param alternatives under an ambiguity, one of the readings, which is good only for counting
 */
record Selection(List<String> alternatives, @Nullable String ambiguity) {
  static final int MOST_ALTERNATIVES = 8;
  static final Selection NONE = new Selection(List.of(), null);
}
