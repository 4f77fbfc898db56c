package dev.stampmill.cli.normalize.run;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * Ctrl-C or {@code kill}, as a request to stop. A shutdown hook would come too late: Flink's own
 * hooks would take the cluster apart while the job was still saving its state.
 */
public final class StopSignal {
  /** The exit code of a process that Ctrl-C has ended. */
  public static final int EXIT_INTERRUPTED = 130;

  private final CompletableFuture<Void> requested = new CompletableFuture<>();
  private volatile boolean awaited;

  /** Takes the signals of this process. */
  public static StopSignal ofProcess() {
    StopSignal stop = new StopSignal();
    // By reflection, since javac's warning about sun.misc cannot be suppressed.
    try {
      Class<?> signal = Class.forName("sun.misc.Signal");
      Class<?> handler = Class.forName("sun.misc.SignalHandler");
      InvocationHandler onSignal =
          (self, method, arguments) -> {
            stop.onSignal();
            return null;
          };
      Object proxy =
          Proxy.newProxyInstance(
              StopSignal.class.getClassLoader(), new Class<?>[] {handler}, onSignal);
      for (String name : List.of("INT", "TERM")) {
        Object which = signal.getConstructor(String.class).newInstance(name);
        signal.getMethod("handle", signal, handler).invoke(null, which, proxy);
      }
    } catch (ReflectiveOperationException unavailable) {
      // The JVM then just exits, and the next run goes on from the last checkpoint.
    }
    return stop;
  }

  /** Asks the run to stop; returns false if that has been asked before. */
  public boolean request() {
    return requested.complete(null);
  }

  /** Completes when a stop is asked for. From the first call on, a signal no longer exits. */
  public CompletableFuture<Void> requested() {
    awaited = true;
    return requested;
  }

  private void onSignal() {
    if (!request() || !awaited) {
      System.exit(EXIT_INTERRUPTED);
    }
  }
}
