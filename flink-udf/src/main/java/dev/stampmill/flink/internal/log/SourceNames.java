package dev.stampmill.flink.internal.log;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.apache.flink.core.fs.Path;

/** Names files in rows and messages the way that the user spelled the inputs they came from. */
final class SourceNames implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Names each file by its URI, or a local one by its absolute path. */
  static final SourceNames PLAIN = new SourceNames(Map.of());

  private final HashMap<String, String> byPlainName = new HashMap<>();

  /** Takes the spelling of each file or folder; that of a folder also covers what is in it. */
  SourceNames(Map<Path, String> spellings) {
    spellings.forEach((path, spelling) -> byPlainName.put(LogPaths.nameOf(path), spelling));
  }

  String of(Path file) {
    String plain = LogPaths.nameOf(file);
    for (int end = plain.length(); end > 0; end = plain.lastIndexOf('/', end - 1)) {
      String spelling = byPlainName.get(plain.substring(0, end));
      if (spelling != null) {
        boolean needsNoSlash =
            end < plain.length() && (spelling.isEmpty() || spelling.endsWith("/"));
        return spelling + plain.substring(needsNoSlash ? end + 1 : end);
      }
    }
    return plain;
  }
}
