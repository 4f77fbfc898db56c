package dev.stampmill.logs.inputs;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** This machine's files. Links are followed. */
final class LocalTree implements FileTree {
  private static final String SCHEME = "file:";

  @Override
  public @Nullable Entry find(String path) throws IOException {
    String plain = path.startsWith(SCHEME + "/") ? path.substring(SCHEME.length()) : path;
    Path absolute = Path.of(plain).toAbsolutePath().normalize();
    BasicFileAttributes attributes = attributesOf(absolute);
    if (attributes != null && attributes.isOther()) {
      throw new IOException("it is neither a regular file nor a folder");
    }
    return attributes == null ? null : entry(absolute, attributes);
  }

  @Override
  public List<Entry> list(Entry folder) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (DirectoryStream<Path> children = Files.newDirectoryStream(Path.of(folder.path()))) {
      for (Path child : children) {
        BasicFileAttributes attributes = attributesOf(child);
        if (attributes != null
            && (attributes.isRegularFile() || (attributes.isDirectory() && !leadsBack(child)))) {
          entries.add(entry(child, attributes));
        }
      }
    } catch (DirectoryIteratorException failure) {
      throw new IOException(failure.getMessage(), failure);
    }
    return entries;
  }

  /** Returns null for a broken link, and for a file that was rotated away meanwhile. */
  private static @Nullable BasicFileAttributes attributesOf(Path path) throws IOException {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class);
    } catch (AccessDeniedException denied) {
      throw denied;
    } catch (FileSystemException absent) {
      return null;
    }
  }

  /** A link to a folder on the way to it would give the same files again and again. */
  private static boolean leadsBack(Path folder) throws IOException {
    if (!Files.isSymbolicLink(folder)) {
      return false;
    }
    for (Path above = folder.getParent(); above != null; above = above.getParent()) {
      if (Files.isSameFile(above, folder)) {
        return true;
      }
    }
    return false;
  }

  private static Entry entry(Path path, BasicFileAttributes attributes) {
    return new Entry(
        path.toString(),
        attributes.isDirectory(),
        attributes.size(),
        attributes.lastModifiedTime().toMillis());
  }
}
