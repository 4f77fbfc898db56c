package dev.stampmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * The JVM's archive of the classes that a command loads, which makes later starts quicker. The
 * launcher asks for one when it has none. The JVM's own flag for this would also save the few
 * classes of a run that only showed the help, and would let another run see half a file. Where
 * saving fails, later starts are only slower.
 */
public final class ClassCache {
  private ClassCache() {}

  /** Saves the classes loaded so far, if the launcher has asked. Call it once an engine has run. */
  public static void save(Terminal terminal) {
    String wanted = System.getProperty("stampmill.class.cache");
    if (wanted != null) {
      terminal.out().flush();
      RunningJvm.dump(wanted);
    }
  }

  /**
   * Saves the classes that a rehearsal loads in a JVM of its own, if the launcher has asked. Such
   * an archive also holds the JDK's generated classes, which matters to a run of under a second.
   *
   * @param rehearsal a class with a main method
   */
  public static void saveThoseOf(Class<?> rehearsal, Terminal terminal) {
    String wanted = System.getProperty("stampmill.rehearsed.cache");
    if (wanted == null) {
      return;
    }
    terminal.out().flush();
    terminal.err().flush();
    Path draft = draftOf(wanted);
    Path list = Path.of(draft + ".list");
    draft.toFile().deleteOnExit();
    list.toFile().deleteOnExit();
    try {
      if (java("-XX:DumpLoadedClassList=" + list, rehearsal.getName())
          && java(
              "-Xshare:dump",
              "-XX:SharedClassListFile=" + list,
              "-XX:SharedArchiveFile=" + draft)) {
        Files.move(draft, Path.of(wanted), StandardCopyOption.ATOMIC_MOVE);
      } else {
        // An empty archive tells the launcher not to ask at every run.
        Files.move(Files.write(list, new byte[0]), Path.of(wanted), StandardCopyOption.ATOMIC_MOVE);
      }
    } catch (IOException unsupported) {
      // The next run tries again.
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private static boolean java(String... arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // Java 17 archives objects, such as its module graph, only with this collector.
    command.addAll(List.of("-XX:+UseG1GC", "-Xmx512m", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    ProcessBuilder silent =
        new ProcessBuilder(command)
            .redirectOutput(Redirect.DISCARD)
            .redirectError(Redirect.DISCARD);
    return silent.start().waitFor() == 0;
  }

  private static Path draftOf(String wanted) {
    return Path.of(wanted + "." + ProcessHandle.current().pid());
  }

  /** Apart, so that a run with nothing to save loads none of the management classes. */
  private static final class RunningJvm {
    static void dump(String wanted) {
      Path draft = draftOf(wanted);
      PrintStream out = System.out;
      // The JDK announces the dump there, among the results.
      System.setOut(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
      try {
        ManagementFactory.getPlatformMBeanServer()
            .invoke(
                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                "vmCds",
                new Object[] {new String[] {"dynamic_dump", '"' + draft.toString() + '"'}},
                new String[] {String[].class.getName()});
        Files.move(draft, Path.of(wanted), StandardCopyOption.ATOMIC_MOVE);
      } catch (JMException | JMRuntimeException | IOException unsupported) {
        // The next run tries again.
      } finally {
        System.setOut(out);
      }
    }
  }
}
