package dev.qastream.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Collections;
import java.util.Iterator;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.tar.TarFile;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The files of a sound zip or tar file, each reached without reading the others. */
final class ListedMembers implements Container {
  private final Iterator<Member> members;
  private final Closeable archive;

  private ListedMembers(Stream<Member> members, Closeable archive) {
    this.members = members.iterator();
    this.archive = archive;
  }

  static Container ofZip(SeekableByteChannel file) throws IOException {
    ZipFile zip = ZipFile.builder().setSeekableByteChannel(file.position(0)).get();
    return new ListedMembers(
        Collections.list(zip.getEntriesInPhysicalOrder()).stream()
            .filter(entry -> !entry.isDirectory() && !entry.isUnixSymlink())
            .map(
                entry ->
                    Member.inArchive(
                        entry.getName(),
                        entry.getSize(),
                        entry.getCrc(),
                        () -> new Checksummed(zip.getInputStream(entry), entry::getCrc))),
        zip);
  }

  static Container ofTar(SeekableByteChannel file) throws IOException {
    TarFile tar = new TarFile(file.position(0));
    return new ListedMembers(
        tar.getEntries().stream()
            .filter(entry -> entry.isFile() && entry.getRealSize() > 0)
            .map(
                entry ->
                    Member.inArchive(
                        entry.getName(), entry.getRealSize(), -1, () -> tar.getInputStream(entry))),
        tar);
  }

  @Override
  public @Nullable Member next() {
    return members.hasNext() ? members.next() : null;
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
