package dev.stampmill.internal.scan;

import dev.stampmill.internal.Utf8;
import dev.stampmill.internal.names.NameTable;
import dev.stampmill.internal.names.ZoneNames;
import dev.stampmill.internal.program.Field;

/**
 * Reads a zone where its id is printed. There {@code CET} is the region, which has summer time, and
 * not the abbreviation.
 */
record ZoneIdScanner(TextScanner anyZone) implements TextScanner {
  @Override
  public int scan(byte[] data, int at, int end, Fields fields) {
    long id = ZoneNames.ids().table().match(data, at, end);
    int after = NameTable.end(id);
    // UTC and GMT have one meaning, and an offset may follow them.
    if (id == NameTable.NONE
        || after == UtcScanner.endOfName(data, at, end)
        || Utf8.isWordLetter(Utf8.characterAt(data, after, end))
        || Utf8.byteAt(data, after, end) == '/') {
      return anyZone.scan(data, at, end, fields);
    }
    fields.setZone(Field.ZONE_ID, ZoneNames.ids().meaning(id), data, at, after);
    return after;
  }
}
