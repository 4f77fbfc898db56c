package dev.stampmill.cli.sql;

import dev.stampmill.Options;
import dev.stampmill.cli.ClassCache;
import dev.stampmill.cli.CommandFailure;
import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.sql.Statements.Statement;
import dev.stampmill.logs.LogLines;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.parser.ParseException;
import org.apache.spark.util.Utils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code stampmill sql}: runs statements on an embedded Spark that has the functions loaded. */
@Command(
    name = Stampmill.SQL,
    header = Stampmill.SQL_SUMMARY,
    customSynopsis = "stampmill sql (STATEMENTS | -f FILE) [FLAG...]",
    description = "%nStatements end with semicolons. The first that fails ends the run.%n",
    sortOptions = false)
public final class SqlCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "STATEMENTS", description = "The SQL to run.")
  @Nullable String statements;

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "Read the SQL from a file; - is standard input.")
  @Nullable String file;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "table (the default; the first 1,000 rows), csv or json (every row).")
  ResultFormat format = ResultFormat.TABLE;

  @Option(names = "--zone", paramLabel = "ZONE", description = "The session's zone; else UTC.")
  String zone = "UTC";

  @Option(
      names = {"-D", "--conf"},
      paramLabel = "KEY=VALUE",
      description = "A Spark setting, or a value for $${KEY} in the SQL.")
  Map<String, String> settings = new LinkedHashMap<>();

  @Option(names = "--verbose", description = "Show Spark's log and stack traces.")
  boolean verbose;

  private SqlCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** Runs a command line with Spark on the class path. */
  public static void main(String[] arguments) {
    Terminal terminal = Terminal.system();
    System.exit(Stampmill.run(terminal, arguments, new SqlCommand(terminal)));
  }

  @Override
  public Integer call() throws IOException {
    List<Statement> script = Statements.split(readScript());
    if (script.isEmpty()) {
      throw CommandFailure.usage("The SQL holds no statement");
    }
    SparkSession spark = startSpark();
    try {
      for (Statement statement : script) {
        run(spark, statement, script.size() > 1);
      }
    } finally {
      spark.stop();
    }
    ClassCache.save(terminal);
    return ExitCode.OK;
  }

  private String readScript() throws IOException {
    if (statements != null && file == null) {
      return statements;
    }
    if (statements != null || file == null) {
      throw CommandFailure.usage("Give either the SQL or -f FILE");
    }
    StringBuilder script = new StringBuilder();
    try (InputStream bytes = terminal.open(file);
        LogLines lines = LogLines.open(Terminal.nameOf(file), bytes, Options.NONE)) {
      for (String line; (line = lines.next()) != null; ) {
        if (lines.tooLong() || line.indexOf('\uFFFD') >= 0) {
          String cause = lines.tooLong() ? "a line is over 1 MiB long" : "it is not UTF-8";
          throw CommandFailure.of("Cannot read " + Terminal.nameOf(file) + ": " + cause);
        }
        script.append(line).append('\n');
      }
    }
    return script.toString();
  }

  private SparkSession startSpark() {
    System.setProperty("stampmill.log.level", verbose ? "info" : "off");
    String sessionZone = Options.NONE.with("zone", zone).zone().getId();
    SparkSession.Builder builder =
        SparkSession.builder()
            .appName("stampmill sql")
            .master("local[*]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.driver.bindAddress", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .config("spark.sql.extensions", "dev.stampmill.spark.StampmillExtensions")
            .config("spark.sql.session.timeZone", sessionZone)
            .config("spark.sql.shuffle.partitions", 2L * Runtime.getRuntime().availableProcessors())
            // The catalog ends with the run, so its tables' files do too: Spark removes this
            // folder.
            .config("spark.sql.warehouse.dir", Utils.createTempDir().toURI().toString());
    settings.forEach(builder::config);
    try {
      return builder.getOrCreate();
    } catch (Exception failure) {
      throw failure("Cannot start Spark: ", failure);
    }
  }

  private void run(SparkSession spark, Statement statement, boolean oneOfMany) {
    try {
      Dataset<Row> rows = spark.sql(statement.text());
      if (rows.columns().length > 0) {
        format.print(rows, terminal.out());
        terminal.out().flush();
      }
    } catch (Exception failure) { // Scala throws checked exceptions undeclared.
      throw failure(oneOfMany ? "The statement at line " + statement.line() + ": " : "", failure);
    }
  }

  private CommandFailure failure(String prefix, Exception failure) {
    if (verbose) {
      failure.printStackTrace(terminal.err());
    }
    // A failed task is wrapped in messages that hold its whole stack trace.
    Throwable cause = failure;
    while (cause instanceof SparkException && cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    // An analysis error ends with the query's plan.
    if (cause instanceof AnalysisException analysis && !(cause instanceof ParseException)) {
      message = analysis.getSimpleMessage();
    }
    return CommandFailure.of(prefix + message.strip(), failure);
  }
}
