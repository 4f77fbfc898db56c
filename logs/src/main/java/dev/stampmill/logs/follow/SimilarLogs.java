package dev.stampmill.logs.follow;

import dev.stampmill.logs.inputs.InputFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/**
 * Finds the known logs that start like a file, and compares them with it. It lasts for one poll.
 */
final class SimilarLogs {
  private final FollowedLogs inputs;
  private final Map<Long, List<KnownLog>> byFirstLine = new HashMap<>();
  private final Map<KnownLog, FileLook> contents = new HashMap<>();

  SimilarLogs(FollowedLogs inputs, Collection<KnownLog> logs) {
    this.inputs = inputs;
    logs.forEach(this::add);
  }

  /** Saves opening a log's file again for a comparison. */
  void remember(KnownLog log, FileLook content) {
    contents.put(log, content);
  }

  List<KnownLog> withFirstLineOf(KnownLog log) {
    return byFirstLine.getOrDefault(log.fingerprint().firstLine(), List.of());
  }

  void add(KnownLog log) {
    if (log.fingerprint().length() > 0) {
      byFirstLine.computeIfAbsent(log.fingerprint().firstLine(), key -> new ArrayList<>()).add(log);
    }
  }

  void remove(KnownLog log) {
    List<KnownLog> similar = byFirstLine.get(log.fingerprint().firstLine());
    if (similar != null && log.fingerprint().length() > 0) {
      similar.remove(log);
    }
  }

  /** Returns the logs that the file may be, or be a copy of. */
  List<KnownLog> to(FileLook content) {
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

  /** Tells whether a log that is present starts with these bytes. */
  boolean holdsAllOf(KnownLog log, Fingerprint bytes) throws IOException {
    if (log.fingerprint().equals(bytes)) {
      return true;
    }
    try {
      FileLook content = contents.get(log);
      if (content == null) {
        content = contentOf(log);
        contents.put(log, content);
      }
      if (!content.mayStartLike(bytes)) {
        return false;
      }
      content = content.asItIsNow(inputs);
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

  private FileLook contentOf(KnownLog log) throws IOException {
    InputFile file = inputs.findAgain(log.file());
    FileLook content = file == null ? null : new FileLook(inputs.store(), file);
    if (content == null || !content.startsWith(log.fingerprint())) {
      throw new Unsettled();
    }
    return content;
  }
}
