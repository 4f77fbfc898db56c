package dev.stampmill.internal.print;

import dev.stampmill.internal.program.Moment;
import java.time.ZoneId;

/** The value that is being printed. One is reused for every row. */
final class Value {
  final Moment moment;
  long epochSecond;
  int offset;
  ZoneId zone;

  Value(Moment moment, ZoneId zone) {
    this.moment = moment;
    this.zone = zone;
  }
}
