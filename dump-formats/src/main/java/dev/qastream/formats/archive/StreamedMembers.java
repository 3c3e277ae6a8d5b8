package dev.qastream.formats.archive;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.jspecify.annotations.Nullable;

/** The files of a zip or tar archive read from front to back: piped, compressed or cut off. */
final class StreamedMembers implements Container {
  private final ArchiveInputStream<? extends ArchiveEntry> archive;
  private final InputStream in;
  private final @Nullable IOException damage;

  /**
   * @param damage what is known to be wrong with the archive, to be thrown at its end
   */
  StreamedMembers(Signature signature, InputStream in, @Nullable IOException damage) {
    this.archive =
        signature == Signature.ZIP
            ? new ZipArchiveInputStream(in, "UTF-8", true, true)
            : new TarArchiveInputStream(in);
    this.in = in;
    this.damage = damage;
  }

  @Override
  public @Nullable Member next() throws IOException {
    ArchiveEntry entry = archive.getNextEntry();
    while (entry != null && (entry.isDirectory() || entry.getSize() == 0)) {
      entry = archive.getNextEntry();
    }
    if (entry == null) {
      in.transferTo(OutputStream.nullOutputStream()); // A compressed tar has its checksum last.
      if (damage != null) {
        throw damage;
      }
      return null;
    }
    InputStream content =
        new FilterInputStream(archive) {
          @Override
          public void close() {
            // The archive goes on after this member.
          }
        };
    InputStream checked =
        entry instanceof ZipArchiveEntry zipped
            ? new Checksummed(content, zipped::getCrc)
            : content;
    return Member.inArchive(entry.getName(), entry.getSize(), -1, () -> checked);
  }

  @Override
  public void close() throws IOException {
    archive.close();
  }
}
