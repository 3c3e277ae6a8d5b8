package dev.qastream.processor.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.rocksdb.NativeLibraryLoader;
import org.rocksdb.RocksDB;

/** RocksDB's native library, which would otherwise leave a copy in /tmp after every kill. */
public final class NativeRocks {
  private NativeRocks() {}

  /** Unpacks it into the folder under a fixed name, unless this process has loaded it already. */
  public static void load(Path folder) {
    try {
      NativeLibraryLoader.getInstance().loadLibrary(Files.createDirectories(folder).toString());
    } catch (IOException e) {
      throw new UncheckedIOException("cannot unpack RocksDB into " + folder, e);
    }
    RocksDB.loadLibrary();
  }
}
