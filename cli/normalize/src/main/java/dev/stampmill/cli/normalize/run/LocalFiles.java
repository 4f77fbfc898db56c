package dev.stampmill.cli.normalize.run;

import dev.stampmill.cli.CommandFailure;
import dev.stampmill.logs.inputs.FileTree;
import dev.stampmill.logs.inputs.InputFile;
import dev.stampmill.logs.inputs.InputFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Lists a run's local files before it starts, and refuses what cannot be meant. */
public final class LocalFiles {
  private LocalFiles() {}

  /** Returns the files of all inputs but pipes and remote ones, the oldest first. */
  public static List<InputFile> of(Request request) throws IOException {
    List<String> paths =
        request.inputs().stream()
            .filter(input -> !Request.isRemote(input) && !Spool.isStream(input))
            .toList();
    List<String> excluded =
        request.written().stream()
            .filter(path -> Files.isDirectory(path) || Files.isRegularFile(path))
            .map(Path::toString)
            .toList();
    List<InputFile> found =
        new InputFiles(FileTree.local(), paths, excluded).list(request.follow());
    for (String written : excluded) {
      refuseOwnOutput(paths, found, Path.of(written).toRealPath());
    }
    if (found.isEmpty() && paths.size() == request.inputs().size() && !request.follow()) {
      throw CommandFailure.of("Cannot read " + String.join(", ", paths) + ": there are no files");
    }
    return found;
  }

  /** A folder around the output is read without it; to name the output itself is a mistake. */
  private static void refuseOwnOutput(List<String> paths, List<InputFile> found, Path written)
      throws IOException {
    List<InputFile> suspects = new ArrayList<>(found);
    for (String path : paths) {
      if (!Files.isDirectory(Path.of(path)) || Path.of(path).toRealPath().startsWith(written)) {
        suspects.addAll(new InputFiles(FileTree.local(), List.of(path), List.of()).list(true));
      }
    }
    for (InputFile file : suspects) {
      if (Path.of(file.path()).toFile().getCanonicalFile().toPath().startsWith(written)) {
        throw CommandFailure.usage(
            file.source() + " would be both input and output: name another place to write to");
      }
    }
  }
}
