package dev.stampmill.logs.follow;

import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;

/**
 * Where a log was last seen, and what it held then.
 *
 * @param home the path where it was last among the inputs, with a link resolved. Rotation moves or
 *     copies a log to a name next to this one.
 */
record Sighting(InputFile file, String home, Packing packing, Fingerprint fingerprint) {
  /** Copying and compressing may round a file's time down by this much. */
  static final long TIME_SLACK_MILLIS = 2000;

  /** The longest that a rotation is taken to pause between its copy and its truncation. */
  private static final long COPY_TO_TRUNCATION_MILLIS = 5000;

  Sighting withFile(InputFile other) {
    return new Sighting(other, home, packing, fingerprint);
  }

  String folder() {
    return home.substring(0, home.lastIndexOf('/') + 1);
  }

  /** Tells whether a path is named as rotation names this log: {@code app.log.1} or the like. */
  boolean isRotatedName(String path) {
    return isRotatedName(path, home);
  }

  static boolean isRotatedName(String path, String home) {
    return path.length() > home.length()
        && path.startsWith(home)
        && ".-_".indexOf(path.charAt(home.length())) >= 0;
  }

  /**
   * Tells whether a file is the copy that a rotation made just before the log's last lines were
   * written. It lacks the end of the fingerprint, so its name and its time must speak for it.
   */
  boolean isCopiedEarlierTo(FileLook other) throws IOException {
    long earlierBy = file.modifiedMillis() - other.file().modifiedMillis();
    return earlierBy >= 0 && earlierBy < COPY_TO_TRUNCATION_MILLIS && looksLikeEarlierCopy(other);
  }

  /** Tells whether all but a file's time speaks for its being such a copy. */
  boolean looksLikeEarlierCopy(FileLook other) throws IOException {
    return isRotatedName(other.file().path())
        && other.firstLine() == fingerprint.firstLine()
        && other.mayStartLike(fingerprint)
        && other.extent().fingerprint().length() < fingerprint.length();
  }

  void write(StateWriter out) {
    out.text(file.path()).textLike(file.source(), file.path()).textLike(home, file.path());
    out.number(file.length()).number(file.modifiedMillis()).text(packing.name());
    out.number(fingerprint.length()).number(fingerprint.firstLine());
    out.number(fingerprint.head()).number(fingerprint.tail());
  }

  static Sighting read(StateReader in) {
    String path = in.text();
    String source = in.textLike(path);
    String home = in.textLike(path);
    return new Sighting(
        new InputFile(source, path, in.number(), in.number()),
        home,
        Packing.valueOf(in.text()),
        new Fingerprint(in.number(), in.number(), in.number(), in.number()));
  }
}
