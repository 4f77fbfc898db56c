package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.follow.Content.Extent;
import dev.stampmill.logs.follow.Content.Packing;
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
  private static final Comparator<Content> ORIGINALS_FIRST =
      Comparator.comparing(Content::packing)
          .thenComparing(content -> -content.file().length())
          .thenComparing(content -> content.file().path().length())
          .thenComparing(content -> content.file().path());

  private final FollowedLogs inputs;
  private final KnownLogs known;
  private final long now;

  /** The logs that were at each path before this poll, and have changed or left it. */
  private final Map<String, KnownLog> displaced = new HashMap<>();

  private final Map<Long, List<KnownLog>> byFirstLine = new HashMap<>();
  private final Map<KnownLog, Content> contents = new HashMap<>();
  private final Set<String> examined = new HashSet<>();

  Recognition(FollowedLogs inputs, KnownLogs known, long now) {
    this.inputs = inputs;
    this.known = known;
    this.now = now;
    known.all().forEach(this::index);
  }

  private void index(KnownLog log) {
    if (log.fingerprint().length() > 0) {
      byFirstLine.computeIfAbsent(log.fingerprint().firstLine(), key -> new ArrayList<>()).add(log);
    }
  }

  /** Returns the logs that the file may be, or be a copy of. */
  private List<KnownLog> similarTo(Content content) {
    List<KnownLog> similar = new ArrayList<>();
    for (long firstLine : new HashSet<>(List.of(content.firstLine(), Fingerprint.UNFINISHED))) {
      for (KnownLog log : byFirstLine.getOrDefault(firstLine, List.of())) {
        if (content.mayStartLike(log.fingerprint())) {
          similar.add(log);
        }
      }
    }
    return similar;
  }

  /**
   * Recognizes the files that are new or have changed.
   *
   * @param left the logs whose paths are now empty or hold a changed file
   */
  void examine(Collection<InputFile> changed, Collection<KnownLog> left) {
    left.forEach(this::displace);
    List<Content> others = new ArrayList<>();
    for (Content content : open(changed)) {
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
    others.forEach(content -> attempt(content.file(), () -> recognize(asItIsNow(content), null)));
  }

  /** A copy that was half made when it was listed is whole by the time its original is gone. */
  private Content asItIsNow(Content content) throws IOException {
    InputFile file = inputs.findAgain(content.file());
    if (file == null) {
      throw new Unsettled();
    }
    return file.equals(content.file()) ? content : new Content(inputs.store(), file);
  }

  private void displace(KnownLog log) {
    log.missingSince = now;
    displaced.put(log.file().path(), log);
  }

  private List<InputFile> releaseCopiesOfDisplaced() {
    List<InputFile> released = new ArrayList<>();
    for (KnownLog log : List.copyOf(displaced.values())) {
      if (log.isMissing() && !log.copy) {
        for (KnownLog other : byFirstLine.getOrDefault(log.fingerprint().firstLine(), List.of())) {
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
      List<Content> opened = new ArrayList<>();
      for (InputFile file : candidates) {
        ignoringFailure(() -> opened.add(new Content(inputs.store(), file)));
      }
      opened.sort(ORIGINALS_FIRST);
      for (Content content : opened) {
        if (seen.isRotatedName(content.file().path())
            || content.firstLine() == seen.fingerprint().firstLine()) {
          ignoringFailure(() -> recognize(content, seen));
        }
      }
    }
  }

  private List<Content> open(Collection<InputFile> files) {
    List<Content> opened = new ArrayList<>();
    for (InputFile file : files) {
      attempt(file, () -> opened.add(new Content(inputs.store(), file)));
    }
    return opened;
  }

  /** The common case: the file at a log's path has only grown. */
  private boolean continuesInPlace(Content content) throws IOException {
    KnownLog log = displaced.get(content.file().path());
    if (log == null || log.copy || log.isBarelyBegun()) {
      return false;
    }
    Extent extent = content.extent();
    if (longestMissingStartOf(content, similarTo(content), false) != log) {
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
  private void recognize(Content content, @Nullable Sighting beside) throws IOException {
    Extent extent = content.extent();
    InputFile file = content.file();
    List<KnownLog> similar = extent.fingerprint().length() == 0 ? List.of() : similarTo(content);
    boolean copy = false;
    for (KnownLog other : similar) {
      copy = copy || (!other.isMissing() && holdsAllOf(other, extent.fingerprint()));
    }
    boolean halfWritten =
        extent.damage() != null && now - file.modifiedMillis() < inputs.quietTime().toMillis();
    boolean mayBeKnown =
        beside != null
            || content.firstLine() == Fingerprint.UNFINISHED
            || similar.stream().anyMatch(KnownLog::isMissing);
    if (!copy && halfWritten && mayBeKnown) {
      return;
    }
    if (!copy) {
      displaceCopiesTakenForOriginals(content, similar);
    }
    KnownLog original = longestMissingStartOf(content, similar, false);
    KnownLog knownCopy = longestMissingStartOf(content, similar, true);
    copy |=
        original == null
            && knownCopy != null
            && knownCopy.fingerprint().equals(extent.fingerprint());
    KnownLog truncated = original == null ? truncatedAfterCopyTo(content, similar) : null;
    if (truncated != null && !truncated.isGivenUpAt(now)) {
      // If the log turns up whole after all, this file is an older one that starts alike.
      return;
    }
    boolean isKnown = copy || original != null || truncated != null;
    if (beside != null
        && !(isKnown ? isWorthWatching(file, beside, copy) : isNewer(file, beside))) {
      return;
    }
    long hole = isKnown ? 0 : content.leadingHole();
    String home = beside == null ? homeOf(file, original) : beside.home();
    if (!content.stillStartsWith(extent.fingerprint())) {
      return;
    }
    if (knownCopy != null) {
      forget(knownCopy);
    }
    for (KnownLog log : similar) {
      // Its half line is not lost.
      log.reported |= log.isMissing() && log.isBarelyBegun() && log != original;
    }
    if (original != null && !copy) {
      keepSearchingBeside(original.seen);
      place(original, content, home);
      return;
    }
    if (original != null) {
      // All that it held is the start of another log too.
      original.reported = true;
    }
    boolean takesOver =
        truncated != null && truncated.position.offset() < extent.fingerprint().length();
    KnownLog log =
        known.add(
            isKnown && !takesOver, new Sighting(file, home, Packing.PLAIN, Fingerprint.EMPTY));
    place(log, content, home);
    log.position = LogPosition.ofOffset(hole);
    log.changedAt = file.modifiedMillis() > 0 ? Math.min(now, file.modifiedMillis()) : now;
    log.rotated = beside != null || takesOver;
    if (truncated != null) {
      truncated.leaveTo(log);
    }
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
  private void displaceCopiesTakenForOriginals(Content content, List<KnownLog> similar)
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

  private static boolean isWorthWatching(InputFile file, Sighting beside, boolean copy) {
    return !copy || beside.isRotatedName(file.path());
  }

  private static boolean isNewer(InputFile file, Sighting beside) {
    return beside.isRotatedName(file.path())
        && file.modifiedMillis() > beside.file().modifiedMillis();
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
      Content content, List<KnownLog> similar, boolean copies) throws IOException {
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

  private @Nullable KnownLog truncatedAfterCopyTo(Content content, List<KnownLog> similar)
      throws IOException {
    for (KnownLog log : similar) {
      if (log.isMissing() && !log.copy && !log.reported && log.seen.isCopiedEarlierTo(content)) {
        return log;
      }
    }
    return null;
  }

  /** Tells whether a log that is present starts with these bytes. */
  private boolean holdsAllOf(KnownLog log, Fingerprint bytes) throws IOException {
    if (log.fingerprint().equals(bytes)) {
      return true;
    }
    try {
      Content content = contents.get(log);
      if (content == null) {
        content = contentOf(log);
        contents.put(log, content);
      }
      if (!content.mayStartLike(bytes)) {
        return false;
      }
      content = asItIsNow(content);
      boolean holds = content.startsWith(bytes);
      if (!content.startsWith(log.fingerprint()) || !content.stillStartsWith(log.fingerprint())) {
        throw new Unsettled();
      }
      return holds;
    } catch (IOException failure) {
      if (log.damage != null) {
        return false;
      }
      log.distrustListing();
      throw new Unsettled();
    }
  }

  private Content contentOf(KnownLog log) throws IOException {
    InputFile file = inputs.findAgain(log.file());
    Content content = file == null ? null : new Content(inputs.store(), file);
    if (content == null || !content.startsWith(log.fingerprint())) {
      throw new Unsettled();
    }
    return content;
  }

  private void place(KnownLog log, Content content, String home) throws IOException {
    boolean indexed =
        log.fingerprint().length() > 0 && log.fingerprint().firstLine() == content.firstLine();
    if (!indexed) {
      unindex(log);
    }
    // A fault is said once, and a new one only after rows were read again.
    log.reported &= log.hasUnread || log.damage != null;
    log.update(content.file(), home, content.packing(), content.extent(), now);
    if (!indexed) {
      index(log);
    }
    contents.put(log, content);
    examined.add(content.file().path());
  }

  private void forget(KnownLog log) {
    unindex(log);
    known.remove(log);
  }

  private void unindex(KnownLog log) {
    List<KnownLog> similar = byFirstLine.get(log.fingerprint().firstLine());
    if (similar != null && log.fingerprint().length() > 0) {
      similar.remove(log);
    }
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

  /** A file that the decision depends on has changed since it was listed. */
  private static final class Unsettled extends IOException {
    private static final long serialVersionUID = 1L;
  }
}
