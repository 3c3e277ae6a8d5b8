package dev.qastream.formats.encoding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.BulkStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Gives a stream in any encoding as UTF-8. Damage stays visible: it becomes a byte that is not
 * UTF-8. Half a character at the end waits for its rest, since the file may grow.
 */
final class Transcoder extends BulkStream {
  private static final int STEP = 32 << 10;
  private static final byte INVALID = (byte) 0xff;

  private final InputStream in;
  private final CharsetDecoder decoder;
  private final int unitBytes;
  private final ByteBuffer source = ByteBuffer.allocate(STEP).flip();
  private final CharBuffer chars = CharBuffer.allocate(2 * STEP);
  private ByteBuffer ready = ByteBuffer.allocate(0);

  Transcoder(InputStream in, Charset charset) {
    this.in = in;
    this.decoder = charset.newDecoder();
    this.unitBytes = charset.name().contains("UTF-16") ? 2 : Integer.MAX_VALUE;
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    while (!ready.hasRemaining()) {
      if (!decode() && !refill()) {
        return -1;
      }
    }
    int count = Math.min(length, ready.remaining());
    ready.get(target, offset, count);
    return count;
  }

  private boolean decode() {
    CoderResult result = decoder.decode(source, chars.clear(), false);
    if (chars.flip().hasRemaining()) {
      ready = ByteBuffer.wrap(chars.toString().getBytes(UTF_8));
    } else if (result.isError()) {
      // The JDK counts the sound character after a lone surrogate as part of the damage.
      source.position(source.position() + Math.min(result.length(), unitBytes));
      ready = ByteBuffer.wrap(new byte[] {INVALID});
    }
    return ready.hasRemaining();
  }

  private boolean refill() throws IOException {
    source.compact();
    int read = in.read(source.array(), source.position(), source.remaining());
    source.position(source.position() + Math.max(read, 0)).flip();
    return read >= 0;
  }
}
