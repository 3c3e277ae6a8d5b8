package dev.qastream.formats.archive;

import dev.qastream.formats.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.regex.Pattern;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.jspecify.annotations.Nullable;

/** The files of a 7z archive. One that is not opened is decoded only to reach a later one. */
final class SevenZMembers implements Container {
  /** In a solid archive, even a look at such a file costs the decoding of all before it. */
  private static final Pattern UNUSED_TABLE =
      Pattern.compile("(?i)(.*/)?(badges|posthistory|tags|votes)\\.xml");

  private final SevenZFile archive;

  SevenZMembers(SeekableByteChannel file) throws IOException {
    archive =
        SevenZFile.builder()
            .setSeekableByteChannel(file.position(0))
            .setMaxMemoryLimitKiB(Decoders.memoryLimitKib())
            .get();
  }

  @Override
  public @Nullable Member next() throws IOException {
    SevenZArchiveEntry entry;
    while ((entry = archive.getNextEntry()) != null) {
      String name = entry.getName() == null ? "unnamed" : entry.getName().replace('\\', '/');
      if (entry.hasStream() && !UNUSED_TABLE.matcher(name).matches()) {
        long crc = entry.getHasCrc() ? entry.getCrcValue() : -1;
        return Member.inArchive(name, entry.getSize(), crc, this::current);
      }
    }
    return null;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }

  private InputStream current() {
    return new Verified(new Current(), archive.getStatisticsForCurrentEntry()::getCompressedCount);
  }

  private final class Current extends BulkStream {
    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      return archive.read(target, offset, length);
    }
  }
}
