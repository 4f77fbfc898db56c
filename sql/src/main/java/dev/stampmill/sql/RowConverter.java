package dev.stampmill.sql;

import dev.stampmill.sql.SqlType.RowOf;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Converts result rows into an engine's, on one thread. A field that holds the same object as last
 * time, such as a matched pattern or any field of a row asked for twice, is not converted again.
 */
public final class RowConverter implements UnaryOperator<Object> {
  private final List<UnaryOperator<Object>> converters;
  private final Function<@Nullable Object[], Object> newRow;
  private final @Nullable Object[] lastFields;
  private final @Nullable Object[] lastConverted;

  /** Takes the engine's converter for a field's type, and its way to make a row. */
  public RowConverter(
      RowOf type,
      Function<SqlType, UnaryOperator<Object>> converter,
      Function<@Nullable Object[], Object> newRow) {
    this.converters = type.fields().stream().map(field -> converter.apply(field.type())).toList();
    this.newRow = newRow;
    this.lastFields = new Object[converters.size()];
    this.lastConverted = new Object[converters.size()];
  }

  @Override
  public Object apply(Object row) {
    @Nullable Object[] fields = (Object[]) row;
    @Nullable Object[] converted = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      Object field = fields[i];
      if (field != null) {
        if (field != lastFields[i]) {
          lastConverted[i] = converters.get(i).apply(field);
          lastFields[i] = field;
        }
        converted[i] = lastConverted[i];
      }
    }
    return newRow.apply(converted);
  }
}
