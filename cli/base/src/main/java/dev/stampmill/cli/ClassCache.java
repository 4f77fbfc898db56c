package dev.stampmill.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import javax.management.JMException;
import javax.management.JMRuntimeException;
import javax.management.ObjectName;

/**
 * The JVM's archive of the classes that an engine loads, which takes seconds off later starts. The
 * launcher asks for one when it has none. The JVM's own flag for this would also save the few
 * classes of a run that only showed the help, and would let another run see half a file.
 */
public final class ClassCache {
  private ClassCache() {}

  /** Saves the classes loaded so far, if the launcher has asked. Call it once an engine has run. */
  public static void save(Terminal terminal) {
    String wanted = System.getProperty("stampmill.class.cache");
    if (wanted == null) {
      return;
    }
    terminal.out().flush();
    Path draft = Path.of(wanted + "." + ProcessHandle.current().pid());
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
      // Later starts are then only slower.
    } finally {
      System.setOut(out);
    }
  }
}
