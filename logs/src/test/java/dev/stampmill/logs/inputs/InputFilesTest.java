package dev.stampmill.logs.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.stampmill.logs.LogReadException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFilesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeFilesFromOldestToNewest() throws IOException {
    long second = 0;
    for (String name :
        List.of("z.log", "a[1].log", "a/b/c.gz", "a/12:00.log", "ab/d.log", "_e.log", ".f/g.log")) {
      Path file = folder.resolve(name);
      Files.createDirectories(file.getParent());
      Files.setLastModifiedTime(Files.createFile(file), FileTime.fromMillis(++second * 1000));
    }
  }

  @Test
  void folderGivesItsVisibleFilesOldestFirst() throws IOException {
    assertThat(list(""))
        .containsExactly("z.log", "a[1].log", "a/b/c.gz", "a/12:00.log", "ab/d.log");
  }

  @Test
  void globMatchesNameByName() throws IOException {
    assertThat(list("*.log")).containsExactly("z.log", "a[1].log");
    assertThat(list("**/*.{gz,zip}")).containsExactly("a/b/c.gz");
    assertThat(list("a?/")).containsExactly("ab/d.log");
    assertThat(list("_*")).containsExactly("_e.log");
    assertThat(list("a[1].log")).containsExactly("a[1].log");
  }

  @Test
  void fileIsListedOnceAndAsTheUserSpelledIt() throws IOException {
    assertThat(list("a", "ab/../a/b/c.gz", "a/*.log"))
        .containsExactly("ab/../a/b/c.gz", "a/12:00.log");
  }

  @Test
  void excludedFolderHidesNoneWhoseNameStartsAlike() throws IOException {
    InputFiles files =
        new InputFiles(
            FileTree.local(), List.of(folder + "/a*/*"), List.of(folder + "/a", "/dev/null"));
    assertThat(files.list(false))
        .extracting(InputFile::source)
        .containsExactly(folder + "/ab/d.log");
  }

  @Test
  void inputWithNoFileIsNamed() {
    assertThatThrownBy(() -> list("absent")).hasMessageEndingWith("absent: no such file or folder");
    assertThatThrownBy(() -> list("*.zip")).hasMessageEndingWith("*.zip: no file matches");
    assertThatThrownBy(() -> list("[a")).hasMessageContaining("bad glob");
  }

  private List<String> list(String... inputs) throws LogReadException {
    List<String> paths = Stream.of(inputs).map(input -> folder + "/" + input).toList();
    return new InputFiles(FileTree.local(), paths, List.of())
        .list(false).stream().map(file -> file.source().replace(folder + "/", "")).toList();
  }
}
