package dev.stampmill.logs.follow;

import dev.stampmill.logs.LogPosition;
import dev.stampmill.logs.follow.FileLook.Packing;
import dev.stampmill.logs.inputs.InputFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Hands out each row of growing, rotating logs once. A poll in which no file's size or time has
 * changed opens no file. One thread at a time uses it.
 *
 * <pre>{@code
 * Follower follower = Follower.start(inputs, System.err::println);
 * List<Stretch> stretches = follower.poll(System.currentTimeMillis());
 * byte[] state = follower.state(); // Store it together with the stretches not yet read.
 * }</pre>
 */
public final class Follower {
  /** Fewer bytes than this may be the signature of a compressed file that has just been begun. */
  private static final int LONGEST_SIGNATURE = 10;

  private final FollowedLogs inputs;
  private final KnownLogs known;
  private final Consumer<String> warnings;
  private final StretchCutter cutter;
  private Set<String> failingInputs = Set.of();
  private long lastPoll;
  private byte[] state = new byte[0];

  private Follower(FollowedLogs inputs, KnownLogs known, Consumer<String> warnings) {
    this.inputs = inputs;
    this.known = known;
    this.warnings = warnings;
    cutter = new StretchCutter(inputs, warnings);
  }

  /**
   * Starts at the beginning of every log.
   *
   * @param warnings takes what holds rows up. What loses rows is an {@code UNREADABLE} row instead.
   */
  public static Follower start(FollowedLogs inputs, Consumer<String> warnings) {
    return new Follower(inputs, new KnownLogs(), warnings);
  }

  /**
   * Goes on after the stretches that were handed out before {@link #state()} gave these bytes.
   *
   * @throws IllegalArgumentException for other bytes
   */
  public static Follower restore(FollowedLogs inputs, byte[] state, Consumer<String> warnings) {
    return new Follower(inputs, KnownLogs.fromBytes(state), warnings);
  }

  /** Returns the rows that have become complete since the last poll, the oldest file first. */
  public List<Stretch> poll(long nowMillis) {
    Map<String, InputFile> files = recognizeFiles(nowMillis);
    List<Stretch> stretches = new ArrayList<>();
    for (KnownLog log : known.all()) {
      if (log.copy) {
        continue;
      }
      if (log.isMissing()) {
        reportIfLost(log, files, nowMillis, stretches);
      } else if (log.dueAt <= nowMillis && (log.hasUnread || log.damage != null)) {
        cutter.cut(log, nowMillis, stretches);
        known.changed = true;
      }
    }
    known.forgetMissing(nowMillis, this::isUnderFailingInput);
    lastPoll = nowMillis;
    stretches.sort(Comparator.comparingLong(Stretch::modifiedMillis));
    return stretches;
  }

  /** Returns the state. It is the same array until something changes, and must not be changed. */
  public byte[] state() {
    if (known.changed) {
      state = known.toBytes();
      known.changed = false;
    }
    return state;
  }

  /**
   * Takes what these files now hold as read, in order to go on from a reader that knew files only
   * by their paths. It is called before the first poll.
   */
  public void passOver(Collection<String> paths, long nowMillis) {
    recognizeFiles(nowMillis);
    Set<String> read = new HashSet<>(paths);
    Map<String, Integer> generationsRead = new HashMap<>();
    read.forEach(path -> generationsRead.merge(liveNameOf(path, read), 1, Integer::sum));
    // A rotation may have shifted the names since, but those that were read are still the oldest.
    List<KnownLog> oldestFirst = new ArrayList<>(known.all());
    oldestFirst.sort(
        Comparator.comparingLong((KnownLog log) -> log.file().modifiedMillis())
            .thenComparing(log -> -log.file().path().length()));
    for (KnownLog log : oldestFirst) {
      if (!log.isMissing()
          && generationsRead.merge(liveNameOf(log.file().path(), read), -1, Integer::sum) >= 0) {
        log.position = LogPosition.ofOffset(log.fingerprint().length());
        log.hasUnread = false;
      }
    }
  }

  /** Returns the shortest of these paths of which a path is a rotated name, or the path itself. */
  private static String liveNameOf(String path, Set<String> paths) {
    for (int end = path.lastIndexOf('/') + 1; end < path.length(); end++) {
      String live = path.substring(0, end);
      if (paths.contains(live) && Sighting.isRotatedName(path, live)) {
        return live;
      }
    }
    return path;
  }

  /** Brings the known logs up to date with the files, and returns the files by path. */
  private Map<String, InputFile> recognizeFiles(long now) {
    Map<String, InputFile> files = list();
    Map<String, InputFile> changed = new HashMap<>(files);
    List<KnownLog> left = new ArrayList<>();
    boolean seeking = false;
    for (KnownLog log : known.all()) {
      if (log.isMissing()) {
        seeking |= isSought(log);
        continue;
      }
      String path = log.file().path();
      InputFile file = files.containsKey(path) ? files.get(path) : findOutsideInputs(log);
      if (file != null) {
        files.put(path, file);
      }
      if (file != null && log.isAt(file)) {
        changed.remove(path);
        continue;
      }
      left.add(log);
      if (file != null) {
        changed.put(path, file);
      }
    }
    if (!changed.isEmpty() || !left.isEmpty() || seeking) {
      Recognition recognition = new Recognition(inputs, known, now);
      recognition.examine(changed.values(), left);
      List<KnownLog> sought =
          known.all().stream().filter(log -> log.isMissing() && isSought(log)).toList();
      recognition.searchBeside(sought, files::containsKey);
      known.changed = true;
    }
    return files;
  }

  private boolean isSought(KnownLog log) {
    return !log.isGivenUpAt(lastPoll);
  }

  private Map<String, InputFile> list() {
    Set<String> failing = new HashSet<>();
    Map<String, InputFile> files =
        inputs.list(
            (input, failure) -> {
              failing.add(input);
              // A log is absent for a moment in each rotation.
              if (!failingInputs.contains(input)
                  && !(failure.getCause() instanceof FileNotFoundException)) {
                warnings.accept(String.valueOf(failure.getMessage()));
              }
            });
    failingInputs = failing;
    return files;
  }

  private @Nullable InputFile findOutsideInputs(KnownLog log) {
    try {
      return inputs.findAgain(log.file());
    } catch (IOException unknown) {
      return log.file();
    }
  }

  /** The logs of a folder that is unmounted for a while must not be read again afterwards. */
  private boolean isUnderFailingInput(KnownLog log) {
    return failingInputs.stream()
        .anyMatch(input -> log.file().source().startsWith(input.split("[*?\\[{]", -1)[0]));
  }

  private void reportIfLost(
      KnownLog log, Map<String, InputFile> files, long now, List<Stretch> stretches) {
    if (log.reported || !log.isGivenUpAt(now)) {
      return;
    }
    log.reported = true;
    known.changed = true;
    if (log.fingerprint().length() <= LONGEST_SIGNATURE) {
      return;
    }
    if (log.hasUnread) {
      stretches.add(Stretch.ofLoss(log, MovingLog.GONE));
    } else if (wasOverwritten(log, files)) {
      stretches.add(
          Stretch.ofLoss(
              log,
              "it was truncated or replaced, and no copy was found; any lines that were written"
                  + " after this offset are lost"));
    }
  }

  /** When the oldest rotated file is dropped, the next one takes its name. That is no loss. */
  private boolean wasOverwritten(KnownLog log, Map<String, InputFile> files) {
    String path = log.file().path();
    return files.containsKey(path)
        && log.seen.packing() == Packing.PLAIN
        && !log.seen.isRotatedName(path)
        && !log.rotated
        && known.all().stream()
            .noneMatch(
                other -> !other.isMissing() && other.rotated && other.file().path().equals(path));
  }
}
