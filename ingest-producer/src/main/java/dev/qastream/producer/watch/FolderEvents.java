package dev.qastream.producer.watch;

import static java.nio.file.StandardWatchEventKinds.ENTRY_CREATE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_DELETE;
import static java.nio.file.StandardWatchEventKinds.ENTRY_MODIFY;

import dev.qastream.producer.files.InputFiles;
import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** Finds the files below the watched paths, by the file system's events and by scans. */
final class FolderEvents implements AutoCloseable {
  private final List<Path> roots;
  private final InputFiles inputs;
  private final Consumer<String> notes;
  private final WatchService service;

  /** Folders whose every file is input. One that is moved keeps its key, under its new path. */
  private final Map<WatchKey, Path> folders = new ConcurrentHashMap<>();

  /** Files that are watched by name, with the key of their folder. */
  private final Map<Path, WatchKey> namedFiles = new ConcurrentHashMap<>();

  private final Set<String> told = ConcurrentHashMap.newKeySet();

  FolderEvents(List<Path> roots, InputFiles inputs, Consumer<String> notes) throws IOException {
    this.roots = roots;
    this.inputs = inputs;
    this.notes = notes;
    this.service = FileSystems.getDefault().newWatchService();
  }

  /** All files there are now. Each folder sends events from before it is listed. */
  List<Path> scan() {
    List<Path> files = new ArrayList<>();
    for (Path root : roots) {
      if (Files.isRegularFile(root)) {
        Path folder = Objects.requireNonNull(root.toAbsolutePath().getParent());
        register(folder, key -> namedFiles.put(root, key));
      }
      files.addAll(walk(root));
    }
    return files;
  }

  /** Reports each file that may have changed, until closed or interrupted. */
  void follow(Consumer<Path> changed, Runnable eventsLost) {
    try {
      while (true) {
        WatchKey key = service.take();
        for (WatchEvent<?> event : key.pollEvents()) {
          if (event.context() instanceof Path name) {
            dispatch(key, event.kind(), name, changed);
          } else {
            eventsLost.run();
          }
        }
        if (!key.reset()) {
          folders.remove(key);
        }
      }
    } catch (InterruptedException | ClosedWatchServiceException e) {
      // The watch is over.
    }
  }

  private void dispatch(WatchKey key, WatchEvent.Kind<?> kind, Path named, Consumer<Path> changed) {
    Path name = kind == ENTRY_DELETE ? InputFiles.downloadedAs(named).orElse(null) : named;
    if (name == null) {
      return;
    }
    namedFiles.forEach(
        (file, itsKey) -> {
          if (itsKey.equals(key) && name.equals(file.getFileName())) {
            changed.accept(file);
          }
        });
    Path folder = folders.get(key);
    if (folder == null || !inputs.accepts(folder.resolve(name))) {
      return;
    }
    Path path = folder.resolve(name);
    if (!Files.isDirectory(path)) {
      changed.accept(path);
    } else if (kind == ENTRY_CREATE) {
      walk(path).forEach(changed);
    }
  }

  private List<Path> walk(Path root) {
    return inputs.walk(
        root, folder -> register(folder, key -> folders.put(key, folder)), this::noteOnce);
  }

  private void register(Path folder, Consumer<WatchKey> registered) {
    try {
      registered.accept(folder.register(service, ENTRY_CREATE, ENTRY_MODIFY, ENTRY_DELETE));
    } catch (NoSuchFileException | ClosedWatchServiceException e) {
      // The folder or the watch has just gone.
    } catch (IOException e) {
      noteOnce(InputFiles.describe(folder, e) + "; only scans will find new files there");
    }
  }

  private void noteOnce(String problem) {
    if (told.add(problem)) {
      notes.accept(problem);
    }
  }

  @Override
  public void close() throws IOException {
    service.close();
  }
}
