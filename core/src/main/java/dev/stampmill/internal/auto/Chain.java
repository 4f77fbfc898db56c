package dev.stampmill.internal.auto;

import dev.stampmill.AutoParser;
import dev.stampmill.Match;
import dev.stampmill.PatternException;
import dev.stampmill.Target;
import dev.stampmill.internal.options.OptionKey;
import dev.stampmill.internal.options.Settings;
import dev.stampmill.internal.resolve.Reference;
import dev.stampmill.support.Quoting;
import dev.stampmill.support.Spelling;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Stream;

/** Finds the parsers of {@code {auto}}, and puts them in order. */
public final class Chain {
  public static final String EPOCH = "epoch";
  public static final String SERIAL = "serial";
  public static final String TAI64N = "tai64n";
  public static final String TOKENIZER = "tokenizer";
  private static final String JSON_DATE = "json_date";
  private static final String PDF_DATE = "pdf_date";
  private static final List<String> BUILT_IN =
      List.of(EPOCH, SERIAL, TAI64N, TOKENIZER, JSON_DATE, PDF_DATE);

  private final Settings settings;
  private final Target target;
  private final Reference reference;
  private final Map<String, AutoParser> users = new LinkedHashMap<>();

  private Chain(Settings settings, Target target, Reference reference) {
    this.settings = settings;
    this.target = target;
    this.reference = reference;
  }

  /**
   * Returns by name the parsers that the option {@code parsers} names, or else all: those in the
   * options, the built-in ones, then services. So a jar on the class path changes no answer by
   * being there.
   */
  public static Map<String, Link> of(Settings settings, Target target, Reference reference) {
    Chain chain = new Chain(settings, target, reference);
    List<String> chosen = settings.list(OptionKey.PARSERS);
    Set<String> all = new LinkedHashSet<>();
    settings.options().parsers().forEach(parser -> all.add(chain.add(parser)));
    all.addAll(BUILT_IN);
    if (chosen == null || !all.containsAll(chosen)) {
      // The class path's order may differ between the machines of one cluster.
      all.addAll(services().stream().map(chain::addService).sorted().toList());
    }
    if (chosen == null && !settings.has(OptionKey.SERIAL)) {
      all.remove(SERIAL);
    }
    Map<String, Link> links = new LinkedHashMap<>();
    (chosen == null ? all : chosen).forEach(name -> links.put(name, chain.link(name, all)));
    return links;
  }

  /** Flink plans a query with a context class loader that lacks its added jars, ours among them. */
  private static List<AutoParser> services() {
    Set<Class<?>> seen = new HashSet<>();
    try {
      return Stream.of(Thread.currentThread().getContextClassLoader(), Chain.class.getClassLoader())
          .distinct()
          .flatMap(loader -> ServiceLoader.load(AutoParser.class, loader).stream())
          .filter(provider -> seen.add(provider.type()))
          .map(ServiceLoader.Provider::get)
          .toList();
    } catch (ServiceConfigurationError | LinkageError e) {
      PatternException failure =
          new PatternException("A parser for {auto} cannot be loaded: " + e.getMessage());
      failure.initCause(e);
      throw failure;
    }
  }

  /** A parser in the options hides the service of its name. */
  private String addService(AutoParser service) {
    boolean hidden =
        settings.options().parsers().stream().anyMatch(own -> own.name().equals(service.name()));
    return hidden ? service.name() : add(service);
  }

  private String add(AutoParser parser) {
    String name = parser.name();
    if (name == null || name.isBlank()) {
      throw new PatternException("The parser " + parser.getClass().getName() + " has no name");
    }
    if (BUILT_IN.contains(name) || users.put(name, parser) != null) {
      throw new PatternException("Two parsers for {auto} are named " + Quoting.quote(name));
    }
    return name;
  }

  private Link link(String name, Set<String> all) {
    boolean whole = settings.match() == Match.WHOLE;
    return switch (name) {
      case EPOCH -> NumberLink.epoch(whole);
      case SERIAL -> NumberLink.serial(serialSystem(), whole);
      case TAI64N -> new Tai64Link();
      case TOKENIZER -> new TokenizerLink(settings, target, reference);
      case JSON_DATE -> new JsonDateLink();
      case PDF_DATE -> new PdfDateLink(whole);
      default -> {
        AutoParser parser = users.get(name);
        if (parser == null) {
          throw new PatternException(
              "Option parsers names "
                  + Quoting.quote(name)
                  + ", but the parsers are "
                  + Quoting.escape(String.join(", ", all))
                  + "; did you mean "
                  + Quoting.escape(Spelling.nearest(name, all))
                  + "?");
        }
        yield new UserLink(name, parser, target, settings);
      }
    };
  }

  private String serialSystem() {
    String system = settings.text(OptionKey.SERIAL);
    if (system == null) {
      throw new PatternException("The parser serial needs the option serial, 1900 or 1904");
    }
    return system;
  }
}
