package dev.qastream.formats.archive;

import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.tukaani.xz.XZInputStream;

/** The decoders of compressed streams. Each reads on through streams that were concatenated. */
final class Decoders {
  private static final int BUFFER_BYTES = 64 << 10;

  private Decoders() {}

  static InputStream open(Signature signature, InputStream packed) throws IOException {
    InputStream in = new BufferedInputStream(packed, BUFFER_BYTES);
    return switch (signature) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> {
        var decoder = new BZip2CompressorInputStream(in, true);
        yield new Verified(decoder, decoder::getCompressedCount);
      }
      case XZ -> new XZInputStream(in, memoryLimitKib());
      case ZSTD -> new ZstdInputStreamNoFinalizer(in);
      case SEVEN_Z, ZIP, TAR, PLAIN -> throw new IllegalArgumentException(signature.name());
    };
  }

  /** A damaged header can ask for a dictionary of gigabytes. */
  static int memoryLimitKib() {
    return (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2 / 1024);
  }
}
