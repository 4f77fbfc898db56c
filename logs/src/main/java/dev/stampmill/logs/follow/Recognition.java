package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.follow.FileLook.Extent;
import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Decides, for one poll, which log each new or changed file is: a known one, a copy of one, or a
 * new one. Files change while it looks, so whenever it cannot be sure it leaves a file for the next
 * poll.
 */
final class Recognition {
  /** An original comes before its copies: it is plain, no shorter, and has the shorter name. */
  private static final Comparator<FileLook> ORIGINALS_FIRST =
      Comparator.comparing(FileLook::packing)
          .thenComparing(content -> -content.file().length())
          .thenComparing(content -> content.file().path().length())
          .thenComparing(content -> content.file().path());

  /**
   * How a file is related to the known logs.
   *
   * @param copy whether all that it holds is the start of another log
   * @param original the missing log that it starts with
   * @param truncated the missing log that it was copied from, before that log's last lines
   * @param earlierRecord what was recorded of it as a copy, before it changed or moved
   */
  private record Kinship(
      boolean copy,
      @Nullable KnownLog original,
      @Nullable KnownLog truncated,
      @Nullable KnownLog earlierRecord) {
    boolean isNew() {
      return !copy && original == null && truncated == null;
    }
  }

  private final FollowedLogs inputs;
  private final KnownLogs known;
  private final long now;

  /** The logs that were at each path before this poll, and have changed or left it. */
  private final Map<String, KnownLog> displaced = new HashMap<>();

  private final SimilarLogs similarLogs;
  private final EarlierCopies earlierCopies;
  private final Set<String> examined = new HashSet<>();

  Recognition(FollowedLogs inputs, KnownLogs known, long now) {
    this.inputs = inputs;
    this.known = known;
    this.now = now;
    similarLogs = new SimilarLogs(inputs, known.all());
    earlierCopies = new EarlierCopies(inputs);
  }

  /**
   * Recognizes the files that are new or have changed.
   *
   * @param left the logs whose paths are now empty or hold a changed file
   */
  void examine(Collection<InputFile> changed, Collection<KnownLog> left) {
    left.forEach(this::displace);
    List<FileLook> others = new ArrayList<>();
    for (FileLook content : open(changed)) {
      attempt(
          content.file(),
          () -> {
            if (!continuesInPlace(content)) {
              others.add(content);
            }
          });
    }
    // A copy takes the place of its original once that is truncated or deleted.
    others.addAll(open(releaseCopiesOfDisplaced()));
    others.sort(ORIGINALS_FIRST);
    // A copy that was half made when it was listed is whole by the time its original is gone.
    others.forEach(
        content -> attempt(content.file(), () -> recognize(content.asItIsNow(inputs), null)));
  }

  private void displace(KnownLog log) {
    log.missingSince = now;
    displaced.put(log.file().path(), log);
  }

  private List<InputFile> releaseCopiesOfDisplaced() {
    List<InputFile> released = new ArrayList<>();
    for (KnownLog log : List.copyOf(displaced.values())) {
      if (log.isMissing() && !log.copy) {
        for (KnownLog other : similarLogs.withFirstLineOf(log)) {
          if (other.copy && !other.isMissing()) {
            displace(other);
            released.add(other.file());
          }
        }
      }
    }
    return released;
  }

  /**
   * Looks for logs that rotation has moved out of the inputs, and for the generations that came and
   * went between two polls. Both are next to where the log was.
   */
  void searchBeside(List<KnownLog> missing, Predicate<String> isWatched) {
    Map<String, List<InputFile>> folders = new HashMap<>();
    for (KnownLog log : missing) {
      Sighting seen = log.seen;
      long oldest = seen.file().modifiedMillis() - Sighting.TIME_SLACK_MILLIS;
      List<InputFile> candidates = new ArrayList<>();
      for (InputFile file : folders.computeIfAbsent(seen.folder(), inputs::filesIn)) {
        boolean possible = seen.fingerprint().length() > 0 || seen.isRotatedName(file.path());
        if (possible
            && file.modifiedMillis() >= oldest
            && !isWatched.test(file.path())
            && !examined.contains(file.path())) {
          candidates.add(
              new InputFile(
                  seen.file().source(), file.path(), file.length(), file.modifiedMillis()));
        }
      }
      List<FileLook> opened = new ArrayList<>();
      for (InputFile file : candidates) {
        ignoringFailure(() -> opened.add(new FileLook(inputs.store(), file)));
      }
      opened.sort(ORIGINALS_FIRST);
      for (FileLook content : opened) {
        if (seen.isRotatedName(content.file().path())
            || content.firstLine() == seen.fingerprint().firstLine()) {
          ignoringFailure(() -> recognize(content, seen));
        }
      }
    }
  }

  private List<FileLook> open(Collection<InputFile> files) {
    List<FileLook> opened = new ArrayList<>();
    for (InputFile file : files) {
      attempt(file, () -> opened.add(new FileLook(inputs.store(), file)));
    }
    return opened;
  }

  /** The common case: the file at a log's path has only grown. */
  private boolean continuesInPlace(FileLook content) throws IOException {
    KnownLog log = displaced.get(content.file().path());
    if (log == null || log.copy || log.isBarelyBegun()) {
      return false;
    }
    Extent extent = content.extent();
    if (longestMissingStartOf(content, similarLogs.to(content), false) != log) {
      return false;
    }
    if (content.stillStartsWith(extent.fingerprint())) {
      place(log, content, log.seen.home());
    }
    return true;
  }

  /**
   * Gives a file to a missing log, or records it as a copy or as a new log.
   *
   * @param beside the log next to which the file was found, if it is not among the inputs
   */
  private void recognize(FileLook content, @Nullable Sighting beside) throws IOException {
    Fingerprint fingerprint = content.extent().fingerprint();
    List<KnownLog> similar = fingerprint.length() == 0 ? List.of() : similarLogs.to(content);
    Kinship kinship = kinshipOf(content, similar, beside != null);
    if (kinship == null || (beside != null && !isWorthWatching(content.file(), kinship, beside))) {
      return;
    }
    KnownLog original = kinship.original();
    long start = kinship.isNew() ? content.leadingHole() : 0;
    String home = beside == null ? homeOf(content.file(), original) : beside.home();
    if (!content.stillStartsWith(fingerprint)) {
      return;
    }
    if (kinship.earlierRecord() != null) {
      forget(kinship.earlierRecord());
    }
    boolean takesOver = original != null && !kinship.copy();
    for (KnownLog log : similar) {
      // What such a log held is in this file, and so is no loss.
      boolean heldHere = log == original ? !takesOver : log.isBarelyBegun();
      log.reported |= log.isMissing() && heldHere;
    }
    if (original != null && takesOver) {
      keepSearchingBeside(original.seen);
      place(original, content, home);
    } else {
      KnownLog log = add(content, home, kinship, start);
      log.rotated |= beside != null;
    }
  }

  /** Returns null if it is too early to tell. */
  private @Nullable Kinship kinshipOf(FileLook content, List<KnownLog> similar, boolean outside)
      throws IOException {
    Fingerprint fingerprint = content.extent().fingerprint();
    boolean copy = false;
    for (KnownLog other : similar) {
      copy = copy || (!other.isMissing() && similarLogs.holdsAllOf(other, fingerprint));
    }
    if (!copy) {
      boolean mayBeKnown =
          outside
              || content.firstLine() == Fingerprint.UNFINISHED
              || similar.stream().anyMatch(KnownLog::isMissing);
      if (mayBeKnown && isBeingCompressed(content)) {
        return null;
      }
      displaceCopiesTakenForOriginals(content, similar);
    }
    KnownLog original = longestMissingStartOf(content, similar, false);
    KnownLog earlierRecord = longestMissingStartOf(content, similar, true);
    if (original != null) {
      return new Kinship(copy, original, null, earlierRecord);
    }
    KnownLog truncated = earlierCopies.truncatedAfterCopyTo(content, similar);
    if (truncated == null && earlierCopies.mayYetBeOne(content, similar, now)) {
      return null;
    }
    if (truncated != null && !truncated.isGivenUpAt(now)) {
      // If that log turns up whole after all, this file is an older one that starts alike.
      return null;
    }
    boolean stillCopy = earlierRecord != null && earlierRecord.fingerprint().equals(fingerprint);
    return new Kinship(copy || stillCopy, null, truncated, earlierRecord);
  }

  private boolean isBeingCompressed(FileLook content) throws IOException {
    long age = Math.abs(now - content.file().modifiedMillis());
    return content.extent().damage() != null && age < inputs.quietTime().toMillis();
  }

  private KnownLog add(FileLook content, String home, Kinship kinship, long start)
      throws IOException {
    InputFile file = content.file();
    KnownLog truncated = kinship.truncated();
    boolean hasRowsOfTruncated =
        truncated != null && truncated.position.offset() < content.extent().fingerprint().length();
    KnownLog log =
        known.add(
            !kinship.isNew() && !hasRowsOfTruncated,
            new Sighting(file, home, Packing.PLAIN, Fingerprint.EMPTY));
    place(log, content, home);
    log.position = LogPosition.ofOffset(start);
    log.changedAt = file.modifiedMillis() > 0 ? Math.min(now, file.modifiedMillis()) : now;
    log.rotated = hasRowsOfTruncated;
    if (truncated != null) {
      truncated.leaveTo(log);
    }
    return log;
  }

  /**
   * A log may be found again while a later generation is in the midst of a rename. An empty log
   * that is missing from the same place keeps the search going for the next few polls.
   */
  private void keepSearchingBeside(Sighting seen) {
    if (!seen.isRotatedName(seen.file().path())) {
      Sighting empty = new Sighting(seen.file(), seen.home(), Packing.PLAIN, Fingerprint.EMPTY);
      known.add(false, empty).missingSince = now;
    }
  }

  /** A copy can be seen before its original. The original then takes over what was read of it. */
  private void displaceCopiesTakenForOriginals(FileLook content, List<KnownLog> similar)
      throws IOException {
    for (KnownLog log : similar) {
      if (!log.isMissing()
          && !log.copy
          && Sighting.isRotatedName(log.file().path(), content.file().path())
          && content.startsWith(log.fingerprint())) {
        displace(log);
      }
    }
  }

  /** Outside the inputs, only a log's own files count, and of new ones only later generations. */
  private static boolean isWorthWatching(InputFile file, Kinship kinship, Sighting beside) {
    boolean rotatedName = beside.isRotatedName(file.path());
    return kinship.isNew()
        ? rotatedName && file.modifiedMillis() > beside.file().modifiedMillis()
        : rotatedName || !kinship.copy();
  }

  /** A file outside the inputs keeps the home that it was found from. */
  private String homeOf(InputFile file, @Nullable KnownLog original) throws IOException {
    KnownLog before = displaced.get(file.path());
    if (before != null && before.seen.isRotatedName(file.path())) {
      return before.seen.home();
    }
    return original != null && original.seen.isRotatedName(file.path())
        ? original.seen.home()
        : inputs.store().realPath(file.path());
  }

  private @Nullable KnownLog longestMissingStartOf(
      FileLook content, List<KnownLog> similar, boolean copies) throws IOException {
    KnownLog inPlace = displaced.get(content.file().path());
    KnownLog longest = null;
    for (KnownLog log : similar) {
      long lead =
          log.fingerprint().length() - (longest == null ? 0 : longest.fingerprint().length());
      if (log.isMissing()
          && log.copy == copies
          && (!log.isBarelyBegun() || log.fingerprint().equals(content.extent().fingerprint()))
          && (lead > 0 || (lead == 0 && log == inPlace))
          && content.startsWith(log.fingerprint())) {
        if (content.extent().fingerprint().length() < log.fingerprint().length()) {
          throw new Unsettled();
        }
        longest = log;
      }
    }
    return longest;
  }

  private void place(KnownLog log, FileLook content, String home) throws IOException {
    boolean indexed =
        log.fingerprint().length() > 0 && log.fingerprint().firstLine() == content.firstLine();
    if (!indexed) {
      similarLogs.remove(log);
    }
    // A fault is said once, and a new one only after rows were read again.
    log.reported &= log.hasUnread || log.damage != null;
    log.update(content.file(), home, content.packing(), content.extent(), now);
    if (!indexed) {
      similarLogs.add(log);
    }
    similarLogs.remember(log, content);
    examined.add(content.file().path());
  }

  private void forget(KnownLog log) {
    similarLogs.remove(log);
    known.remove(log);
  }

  /** Runs a step on a file among the inputs, and remembers a file that cannot be read. */
  private void attempt(InputFile file, Step step) {
    try {
      step.run();
    } catch (Unsettled changing) {
      // The next poll sees the file again.
    } catch (IOException failure) {
      if (!hasChanged(file)) {
        keepUnreadable(file, LogReadException.reasonOf(failure));
      }
    }
  }

  private boolean hasChanged(InputFile file) {
    try {
      return !file.equals(inputs.findAgain(file));
    } catch (IOException outOfReach) {
      return false;
    }
  }

  /** A change of permissions does not show in a listing, so each poll tries the file again. */
  private void keepUnreadable(InputFile file, String reason) {
    KnownLog log = displaced.get(file.path());
    if (log == null || !log.isMissing()) {
      log = known.add(false, new Sighting(file, file.path(), Packing.PLAIN, Fingerprint.EMPTY));
    }
    log.cannotBeOpened(reason, now);
  }

  private static void ignoringFailure(Step step) {
    try {
      step.run();
    } catch (IOException leftForNextPoll) {
      // A log that stays missing is reported as such.
    }
  }

  private interface Step {
    void run() throws IOException;
  }
}
