package dev.stampmill.logs.follow;

import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Recognizes the copy that a rotation made before a truncated log's last lines were written. */
final class EarlierCopies {
  private final FollowedLogs inputs;

  EarlierCopies(FollowedLogs inputs) {
    this.inputs = inputs;
  }

  /** Returns the missing log of which a file is such a copy, if there is one. */
  @Nullable KnownLog truncatedAfterCopyTo(FileLook content, List<KnownLog> similar)
      throws IOException {
    for (KnownLog log : similar) {
      if (isUnaccountedFor(log)
          && log.seen.isCopiedEarlierTo(content)
          && !hasLaterCopy(log.seen, content)) {
        return log;
      }
    }
    return null;
  }

  /**
   * Tells whether a file may be such a copy but for its time, which is yet to be set. A compressor
   * gives its output the time of the plain file last, just before it deletes that.
   */
  boolean mayYetBeOne(FileLook content, List<KnownLog> similar, long now) throws IOException {
    if (content.packing() != Packing.COMPRESSED) {
      return false;
    }
    InputFile file = content.file();
    for (KnownLog log : similar) {
      if (isUnaccountedFor(log)
          && !log.isGivenUpAt(now)
          && log.seen.looksLikeEarlierCopy(content)) {
        return hasPlainFile(file.path()) || !file.equals(inputs.findAgain(file));
      }
    }
    return false;
  }

  private static boolean isUnaccountedFor(KnownLog log) {
    return log.isMissing() && !log.copy && !log.reported;
  }

  private boolean hasPlainFile(String path) throws IOException {
    int suffix = path.lastIndexOf('.');
    return suffix > path.lastIndexOf('/') && inputs.store().find(path.substring(0, suffix)) != null;
  }

  /** Older generations may start alike too, so only the last one can be the copy. */
  private boolean hasLaterCopy(Sighting seen, FileLook content) {
    for (InputFile file : inputs.filesIn(seen.folder())) {
      if (seen.isRotatedName(file.path())
          && file.modifiedMillis() > content.file().modifiedMillis()
          && file.modifiedMillis() <= seen.file().modifiedMillis()
          && isCopyOtherThan(content, file, seen)) {
        return true;
      }
    }
    return false;
  }

  private boolean isCopyOtherThan(FileLook content, InputFile file, Sighting seen) {
    try {
      FileLook other = new FileLook(inputs.store(), file);
      return seen.isCopiedEarlierTo(other)
          && !other.startsWith(content.extent().fingerprint())
          && !content.startsWith(other.extent().fingerprint());
    } catch (IOException movedOrUnreadable) {
      return false;
    }
  }
}
