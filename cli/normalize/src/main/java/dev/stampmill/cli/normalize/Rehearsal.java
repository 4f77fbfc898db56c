package dev.stampmill.cli.normalize;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.stampmill.cli.Stampmill;
import dev.stampmill.cli.Terminal;
import dev.stampmill.cli.normalize.output.Folders;
import dev.stampmill.cli.normalize.run.StopSignal;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/** Normalizes small logs of the usual kinds, so that the class cache learns what such runs load. */
final class Rehearsal {
  /** Enough rows for a parser to learn their layout. */
  private static final int ROWS = 300;

  private static final List<String> LINES =
      List.of(
          "192.0.2.1 - - [14/Mar/2025:09:13:50 +0100] \"GET / HTTP/1.1\" 200 5",
          "2025-03-14 08:13:50,101 INFO started",
          "Mar 14 08:13:50 host app[1]: started",
          "{\"level\":\"info\",\"time\":\"2025-03-14T08:13:50.101Z\",\"msg\":\"started\"}",
          "level=info ts=1741940030.101 msg=started");

  private Rehearsal() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("stampmill-rehearsal");
    try {
      Path logs = Files.createDirectory(folder.resolve("logs"));
      for (String line : LINES) {
        Files.write(logs.resolve(LINES.indexOf(line) + ".log"), logOf(line));
      }
      try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(logs.resolve("gz")))) {
        packed.write(logOf(LINES.get(0)));
      }
      String out = "--out=" + folder.resolve("out");
      normalize(logs.toString(), out, "--zone=Europe/Paris");
      normalize(logs + "/0.*", out, "--overwrite", "--pattern=%d/%b/%Y:%T %z");
      normalize(logs + "/3.log", "--time-field=time");
      normalize("-", "--multiline");
    } finally {
      Folders.delete(folder);
    }
  }

  /** It ends with a later row, an impossible one, and one with no time. */
  private static byte[] logOf(String line) {
    String row = line + "\n";
    return (row.repeat(ROWS) + row.replace(":13:", ":43:") + row.replace(":13:", ":61:") + "end\n")
        .getBytes(UTF_8);
  }

  private static void normalize(String... arguments) {
    InputStream in = new ByteArrayInputStream(logOf(LINES.get(1)));
    Terminal silent =
        Terminal.of(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), true);
    String[] words = new String[arguments.length + 1];
    words[0] = Stampmill.NORMALIZE;
    System.arraycopy(arguments, 0, words, 1, arguments.length);
    Stampmill.run(silent, words, new NormalizeCommand(silent, StopSignal.ofProcess()));
  }
}
