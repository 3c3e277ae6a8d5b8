package dev.qastream.formats.archive;

import dev.qastream.formats.BulkStream;
import dev.qastream.formats.Bytes;
import dev.qastream.formats.Lookahead;
import dev.qastream.formats.Window;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2InputStream;
import org.tukaani.xz.LZMAInputStream;

/**
 * The files of a 7z archive that has lost its directory, which comes last. Their names, sizes and
 * method are lost with it: the method is told from the data, and an XML declaration begins a file.
 */
final class SevenZSalvage implements Container {
  private static final int DATA_OFFSET = 32;
  private static final int DICTIONARY_BYTES = 64 << 20;
  private static final byte USUAL_LZMA_PROPERTIES = 0x5d;
  private static final int STEP_BYTES = 64 << 10;
  private static final String DECLARATION = "<?xml ";

  private final ReadAhead decoder;
  private final Window window;
  private final IOException cause;
  private @Nullable Part part;
  private int parts;

  SevenZSalvage(SeekableByteChannel file, IOException cause) {
    this.decoder = new ReadAhead(() -> decoder(file));
    this.window = new Window(decoder);
    this.cause = cause;
  }

  @Override
  public Member next() throws IOException {
    if (part != null) {
      part.transferTo(OutputStream.nullOutputStream());
    }
    if (window.fill(1) == 0) {
      throw cause;
    }
    Part next = new Part();
    part = next;
    return Member.inArchive("salvaged-" + ++parts, -1, -1, () -> next);
  }

  @Override
  public void close() {
    decoder.close();
  }

  private static InputStream decoder(SeekableByteChannel file) throws IOException {
    Lookahead data = new Lookahead(Channels.newInputStream(file.position(DATA_OFFSET)), 16);
    if (Signature.of(data.head()) == Signature.BZIP2) {
      return Decoders.open(Signature.BZIP2, data);
    }
    InputStream in = new BufferedInputStream(data);
    int first = data.head().length == 0 ? 0 : data.head()[0] & 0xff;
    if (first == 0) {
      return new LZMAInputStream(in, -1, USUAL_LZMA_PROPERTIES, DICTIONARY_BYTES);
    }
    return new LZMA2InputStream(in, DICTIONARY_BYTES);
  }

  /** Up to the next declaration. The last part fails at its end, since that is no true end. */
  private final class Part extends BulkStream {
    /** A part's own declaration may follow a byte-order mark. */
    private final long searchFrom = window.position() + 4;

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int size = window.fill(STEP_BYTES);
      if (size == 0) {
        throw cause;
      }
      int count = Math.min(length, window.atEnd() ? size : size - DECLARATION.length());
      byte[] data = window.array();
      int from = window.offset();
      int i = from + (int) Math.max(0, searchFrom - window.position());
      while ((i = Bytes.find(data, i, from + count, '<')) < from + count
          && !Bytes.startsWith(data, i, from + size, DECLARATION)) {
        i++;
      }
      count = Math.min(count, i - from);
      System.arraycopy(data, from, target, offset, count);
      window.skip(count);
      return count == 0 && length > 0 ? -1 : count;
    }
  }
}
