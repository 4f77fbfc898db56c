import dev.stampmill.sql.FunctionCatalog;
import dev.stampmill.sql.Parameter;
import dev.stampmill.sql.SqlFunction;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Writes the Python module {@code stampmill.spark.functions} to the file that is its argument. */
final class WriteFunctions {
  private static final String MODULE =
      """
      # Written by tools/WriteFunctions.java from the catalog of SQL functions. Do not edit.
      \"""Stampmill's SQL functions, for DataFrames.

      As in ``pyspark.sql.functions``, a string in the place of a value names a column. A pattern,
      a unit or the options are the string itself. Every argument may also be a ``Column``.
      \"""

      from __future__ import annotations

      from pyspark.sql import Column

      from stampmill.spark import _arguments
      from stampmill.spark._arguments import Options, Pattern, Setting, Value

      __all__ = [
      %s]
      %s""";

  private static final String FUNCTION =
      """


      def %1$s(
      %2$s) -> Column:
          \"""%3$s

          In SQL, ``%4$s``::

              SELECT %5$s
              -- %6$s
          \"""
          return _arguments.call(
              "%1$s",
      %7$s    )
      """;

  private WriteFunctions() {}

  public static void main(String[] arguments) throws IOException {
    StringBuilder names = new StringBuilder();
    StringBuilder definitions = new StringBuilder();
    for (SqlFunction function : FunctionCatalog.all()) {
      names.append("    \"").append(function.name()).append("\",\n");
      definitions.append(definition(function));
    }
    Files.writeString(Path.of(arguments[0]), MODULE.formatted(names, definitions));
  }

  private static String definition(SqlFunction function) {
    return FUNCTION.formatted(
        function.name(),
        function.parameters().stream().map(WriteFunctions::declared).collect(Collectors.joining()),
        escaped(function.doc()),
        function.signature(),
        escaped(function.example().call()),
        escaped(function.example().result()),
        function.parameters().stream().map(WriteFunctions::passed).collect(Collectors.joining()));
  }

  private static String declared(Parameter parameter) {
    String absent = parameter.optional() ? " | None = None" : "";
    return "    %s: %s%s,\n".formatted(name(parameter), type(parameter), absent);
  }

  private static String passed(Parameter parameter) {
    String conversion = type(parameter).equals("Value") ? "value" : "setting";
    String leftOut = parameter.optional() ? "None if %1$s is None else " : "";
    return ("        " + leftOut + "_arguments.%2$s(%1$s),\n")
        .formatted(name(parameter), conversion);
  }

  private static String type(Parameter parameter) {
    return switch (parameter.kind()) {
      case PATTERN -> "Pattern";
      case OPTIONS -> "Options";
      default -> parameter.isSetting() ? "Setting" : "Value";
    };
  }

  private static String name(Parameter parameter) {
    return parameter.name().equals("from") ? "from_" : parameter.name();
  }

  private static String escaped(String text) {
    return text.replace("\\", "\\\\").replace("\"", "\\\"");
  }
}
