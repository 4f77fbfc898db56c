package dev.stampmill.logs;

import dev.stampmill.logs.internal.lines.LineDecoder;
import dev.stampmill.logs.internal.lines.TextEncoding;

/** Decodes messages, each in its byte-order mark's encoding or else the options'. */
final class MessageDecoder {
  private final LineDecoder unmarked;
  private LineDecoder marked;

  MessageDecoder(LogConfig config) {
    unmarked = new LineDecoder(LogConfig.encodingOf(config.options()));
    marked = unmarked;
  }

  /** Returns the text without its last line end. It is valid until the next call. */
  LineDecoder decode(byte[] message) {
    TextEncoding mark = TextEncoding.markedIn(message);
    if (mark != null && !mark.equals(marked.encoding())) {
      marked = new LineDecoder(mark);
    }
    LineDecoder line = mark == null ? unmarked : marked;
    line.decodeMessage(message, mark == null ? 0 : mark.markLength());
    return line;
  }
}
