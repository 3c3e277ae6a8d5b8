package dev.qastream.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Writes archives. A compressed stream holds the last file alone. */
enum Packing {
  SEVEN_Z_BZIP2,
  SEVEN_Z_LZMA2,
  ZIP,
  TAR,
  TAR_GZ,
  GZ,
  BZIP2,
  XZ,
  ZSTD;

  byte[] pack(Map<String, byte[]> unsorted) throws IOException {
    TreeMap<String, byte[]> files = new TreeMap<>(unsorted);
    return switch (this) {
      case SEVEN_Z_BZIP2 -> sevenZ(files, SevenZMethod.BZIP2);
      case SEVEN_Z_LZMA2 -> sevenZ(files, SevenZMethod.LZMA2);
      case ZIP -> zip(files);
      case TAR -> tar(files);
      case TAR_GZ -> GZ.compress(tar(files));
      case GZ, BZIP2, XZ, ZSTD -> compress(files.lastEntry().getValue());
    };
  }

  private byte[] compress(byte[] content) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        this == BZIP2
            ? new BZip2CompressorOutputStream(bytes, 1)
            : new CompressorStreamFactory().createCompressorOutputStream(name(), bytes)) {
      out.write(content);
    }
    return bytes.toByteArray();
  }

  private static byte[] sevenZ(Map<String, byte[]> files, SevenZMethod method) throws IOException {
    SeekableInMemoryByteChannel channel = new SeekableInMemoryByteChannel();
    try (SevenZOutputFile out = new SevenZOutputFile(channel)) {
      out.setContentCompression(method);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        SevenZArchiveEntry entry = new SevenZArchiveEntry();
        entry.setName(file.getKey());
        out.putArchiveEntry(entry);
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
      out.finish();
      return Arrays.copyOf(channel.array(), (int) channel.size());
    }
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new ZipEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }

  private static byte[] tar(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (TarArchiveOutputStream out = new TarArchiveOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        TarArchiveEntry entry = new TarArchiveEntry(file.getKey());
        entry.setSize(file.getValue().length);
        out.putArchiveEntry(entry);
        out.write(file.getValue());
        out.closeArchiveEntry();
      }
    }
    return bytes.toByteArray();
  }
}
