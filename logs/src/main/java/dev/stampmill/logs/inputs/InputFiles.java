package dev.stampmill.logs.inputs;

import dev.stampmill.logs.LogReadException;
import dev.stampmill.logs.inputs.FileTree.Entry;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * Lists the files of inputs: file names, folders with their subfolders, and globs. In a folder,
 * names that start with a dot or an underscore are passed over, unless a glob starts that way too.
 */
public final class InputFiles {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  private final FileTree tree;
  private final List<String> inputs;
  private final List<String> excluded;

  /**
   * Makes a lister.
   *
   * @param excluded files and folders to leave out, such as a job's own output
   */
  public InputFiles(FileTree tree, List<String> inputs, List<String> excluded) {
    this.tree = tree;
    this.inputs = List.copyOf(inputs);
    this.excluded = List.copyOf(excluded);
  }

  /**
   * Lists each file once, however many inputs name it, the oldest first. A subfolder that cannot be
   * listed is given as a file, so that it is reported as any other that cannot be read.
   *
   * @param mayMatchNothing whether a glob may have no file yet
   * @throws LogReadException for a missing path, a bad glob, or a glob that matches nothing
   */
  public List<InputFile> list(boolean mayMatchNothing) throws LogReadException {
    Map<String, InputFile> files = new TreeMap<>();
    for (String input : inputs) {
      for (InputFile file : filesOf(input, mayMatchNothing)) {
        if (file.source().equals(input) || !files.containsKey(file.path())) {
          files.put(file.path(), file);
        }
      }
    }
    for (String name : excluded) {
      try {
        Entry entry = tree.find(name);
        if (entry != null) {
          files.keySet().removeIf(path -> (path + "/").startsWith(entry.path() + "/"));
        }
      } catch (IOException notListed) {
        // What cannot be found, such as /dev/null, is not among the files either.
      }
    }
    List<InputFile> sorted = new ArrayList<>(files.values());
    sorted.sort(Comparator.comparingLong(InputFile::modifiedMillis));
    return sorted;
  }

  private List<InputFile> filesOf(String input, boolean mayMatchNothing) throws LogReadException {
    try {
      List<String> globs = new ArrayList<>();
      String base = input;
      Entry start = tree.find(base);
      // A name that only looks like a glob is taken as it stands.
      while (start == null && WILDCARD.matcher(base).find()) {
        String trimmed = base.replaceFirst("/+$", "");
        base = trimmed.substring(0, trimmed.lastIndexOf('/') + 1);
        globs.add(0, trimmed.substring(base.length()));
        start = tree.find(base);
      }
      if (start == null) {
        throw new FileNotFoundException("no such file or folder");
      }
      List<InputFile> files = new ArrayList<>();
      collect(start, base, globs, files);
      if (files.isEmpty() && !globs.isEmpty() && !mayMatchNothing) {
        throw new FileNotFoundException("no file matches");
      }
      return files;
    } catch (IOException failure) {
      throw LogReadException.of(input, failure);
    } catch (PatternSyntaxException mistake) {
      throw new LogReadException(input, "bad glob: " + mistake.getDescription());
    }
  }

  private void collect(Entry entry, String source, List<String> globs, List<InputFile> files)
      throws IOException {
    if (!entry.isFolder()) {
      if (globs.isEmpty()) {
        files.add(fileOf(entry, source));
      }
      return;
    }
    String glob = globs.isEmpty() ? "*" : globs.get(0);
    List<String> rest = globs.isEmpty() ? globs : globs.subList(1, globs.size());
    boolean anyDepth = glob.equals("**");
    if (anyDepth) {
      collect(entry, source, rest, files);
    }
    PathMatcher matcher =
        glob.equals("*") ? name -> true : FileSystems.getDefault().getPathMatcher("glob:" + glob);
    String prefix = source.isEmpty() || source.endsWith("/") ? source : source + "/";
    for (Entry child : tree.list(entry)) {
      String name = child.name();
      boolean hidden =
          (name.startsWith(".") || name.startsWith("_")) && glob.charAt(0) != name.charAt(0);
      if (!hidden && matcher.matches(Path.of(name))) {
        try {
          collect(child, prefix + name, anyDepth ? globs : rest, files);
        } catch (IOException unlistable) {
          files.add(fileOf(child, prefix + name));
        }
      }
    }
  }

  private static InputFile fileOf(Entry entry, String source) {
    return new InputFile(source, entry.path(), entry.length(), entry.modifiedMillis());
  }
}
