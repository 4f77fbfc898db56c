package dev.stampmill.logs.follow;

import java.io.IOException;

/** A file that a decision depends on has changed since it was listed. The next poll decides. */
final class Unsettled extends IOException {
  private static final long serialVersionUID = 1L;
}
