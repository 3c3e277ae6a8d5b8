package dev.qastream.producer.files;

import dev.qastream.support.UserError;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Decides which files below a folder are input. A path that the user names always is. */
public final class InputFiles {
  /** The path that stands for standard input. */
  public static final Path STDIN = Path.of("-");

  private static final Pattern HIDDEN_OR_TEMPORARY =
      Pattern.compile(
          "[.#~].*|.*~|__MACOSX|Thumbs\\.db|desktop\\.ini|lost\\+found|.*\\.(part|partial|filepart"
              + "|crdownload|download|opdownload|aria2|!qb|!ut|tmp|temp|swp)",
          Pattern.CASE_INSENSITIVE | Pattern.DOTALL);

  private static final List<String> DOWNLOAD_MARKS = List.of(".part", ".aria2");

  private final Path home;

  /** The home is never input, even inside a folder that is: its logs would feed themselves. */
  public InputFiles(Path home) {
    this.home = home.toAbsolutePath().normalize();
  }

  /** Fails, before any work is done, if a path other than {@link #STDIN} does not exist. */
  public static void requireExisting(List<Path> paths) {
    for (Path path : paths) {
      if (!path.equals(STDIN) && Files.notExists(path)) {
        throw UserError.usage(path + ": no such file or folder");
      }
    }
  }

  /** The files below a folder in the order of their paths; anything else, as it is. */
  public List<Path> list(Path path, Consumer<String> problems) {
    if (path.equals(STDIN) || !Files.isDirectory(path)) {
      return List.of(path);
    }
    return walk(path, folder -> {}, problems).stream().filter(f -> !isDownloading(f)).toList();
  }

  /** Like {@link #list}, downloads included, showing each folder before its content is read. */
  public List<Path> walk(Path root, Consumer<Path> folders, Consumer<String> problems) {
    List<Path> files = new ArrayList<>();
    var visitor =
        new SimpleFileVisitor<Path>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            if (!folder.equals(root) && !accepts(folder)) {
              return FileVisitResult.SKIP_SUBTREE;
            }
            folders.accept(folder);
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (attributes.isRegularFile() && (file.equals(root) || accepts(file))) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            boolean harmless =
                e instanceof NoSuchFileException || e instanceof FileSystemLoopException;
            if (!harmless && (file.equals(root) || accepts(file))) {
              problems.accept(describe(file, e));
            }
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, visitor);
    } catch (IOException e) {
      problems.accept(describe(root, e));
    }
    files.sort(null);
    return files;
  }

  /** Whether a file or folder that is met inside a folder is input, going by its name. */
  public boolean accepts(Path path) {
    return !HIDDEN_OR_TEMPORARY.matcher(String.valueOf(path.getFileName())).matches()
        && !path.toAbsolutePath().normalize().equals(home);
  }

  /** Some downloaders create the file under its final name, and a second one until they end. */
  public static boolean isDownloading(Path file) {
    return DOWNLOAD_MARKS.stream()
        .anyMatch(suffix -> Files.exists(file.resolveSibling(file.getFileName() + suffix)));
  }

  /** The file whose download goes on while a file of this name exists. */
  public static Optional<Path> downloadedAs(Path mark) {
    String name = mark.toString();
    return DOWNLOAD_MARKS.stream()
        .filter(suffix -> name.endsWith(suffix) && !name.equals(suffix))
        .map(suffix -> Path.of(name.substring(0, name.length() - suffix.length())))
        .findAny();
  }

  /** The file and what is wrong with it; the JDK's own messages often give only the first. */
  public static String describe(Path file, IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return file + ": permission denied";
    } else if (failure instanceof NoSuchFileException) {
      return file + ": no such file or folder";
    }
    return file
        + ": "
        + (failure instanceof FileSystemException e ? e.getReason() : failure.getMessage());
  }
}
