package dev.stampmill.logs.internal.detect;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.logs.internal.locate.Format;
import dev.stampmill.logs.internal.locate.Formats;
import dev.stampmill.logs.internal.locate.TimeLocation;
import dev.stampmill.logs.internal.locate.WantedFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The fields of a sample's records. */
final class FieldTable {
  private static final int VALUES_JUDGED = 25;

  private final List<Map<String, String>> records = new ArrayList<>();
  private final Map<String, List<String>> columns = new LinkedHashMap<>();
  private final Map<String, String> byKey = new HashMap<>();
  private final Map<String, TimeValues.Kind> kinds = new HashMap<>();
  private final TimeValues values;

  FieldTable(TimeLocation layout, List<RecordSample.Entry> entries, TimeValues values) {
    this.values = values;
    Format.Scanner scanner = Formats.named(layout.format()).newScanner(layout.dialect());
    for (RecordSample.Entry entry : entries) {
      Map<String, String> fields = new LinkedHashMap<>();
      byte[] bytes = entry.text().getBytes(UTF_8);
      if (entry.offset() >= layout.headerEnd()
          && scanner.scan(bytes, 0, bytes.length, WantedFields.ofAll(fields)).hasContent()) {
        fields.values().removeIf(String::isBlank);
        fields.forEach(
            (name, value) -> columns.computeIfAbsent(name, key -> new ArrayList<>()).add(value));
        records.add(fields);
      }
    }
    // Of "_time" and "time", the plainer name counts.
    columns
        .keySet()
        .forEach(
            name ->
                byKey.merge(values.keyOf(name), name, (a, b) -> b.length() < a.length() ? b : a));
  }

  int size() {
    return records.size();
  }

  /** Returns the names, in the order in which they first occur. */
  List<String> names() {
    return List.copyOf(columns.keySet());
  }

  /** Returns the name that has a {@link Conventions#key}, or null. */
  @Nullable String withKey(String key) {
    return byKey.get(key);
  }

  /** Returns a name as the records spell it, which may be in another letter case. */
  String spelling(String name) {
    return columns.containsKey(name)
        ? name
        : names().stream().filter(name::equalsIgnoreCase).findFirst().orElse(name);
  }

  List<String> column(String name) {
    return columns.getOrDefault(name, List.of());
  }

  /** Returns a few values from all over a column. */
  List<String> someOf(String name) {
    List<String> all = column(name);
    int count = Math.min(all.size(), VALUES_JUDGED);
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count)).toList();
  }

  TimeValues.Kind kindOf(String name) {
    return kinds.computeIfAbsent(name, key -> values.kindOf(someOf(name)));
  }

  /** Returns the joined values of the records that have all of some fields. */
  List<String> joined(List<String> names) {
    return records.stream()
        .filter(record -> record.keySet().containsAll(names))
        .map(record -> names.stream().map(record::get).collect(Collectors.joining(" ")))
        .toList();
  }
}
