package dev.qastream.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import org.apache.hc.core5.http.ContentType;
import org.apache.hc.core5.http.nio.StreamChannel;
import org.apache.hc.core5.http.nio.entity.AbstractBinAsyncEntityProducer;

/** A JSON body that is sent from its pieces, in large writes. For one exchange. */
final class PiecedBody extends AbstractBinAsyncEntityProducer {
  private static final int WRITE_BYTES = 256 << 10;

  private final Iterator<byte[]> pieces;
  private final long length;
  private final ByteBuffer unsent;
  private ByteBuffer piece = ByteBuffer.allocate(0);

  PiecedBody(List<byte[]> pieces) {
    super(0, ContentType.APPLICATION_JSON);
    this.pieces = pieces.iterator();
    length = pieces.stream().mapToLong(bytes -> bytes.length).sum();
    unsent = ByteBuffer.allocate((int) Math.min(length, WRITE_BYTES)).flip();
  }

  @Override
  protected void produceData(StreamChannel<ByteBuffer> channel) throws IOException {
    if (!unsent.hasRemaining()) {
      refill();
    }
    if (unsent.hasRemaining()) {
      channel.write(unsent);
    }
    if (!unsent.hasRemaining() && !hasMore()) {
      channel.endStream();
    }
  }

  private void refill() {
    unsent.clear();
    while (unsent.hasRemaining() && hasMore()) {
      piece = piece.hasRemaining() ? piece : ByteBuffer.wrap(pieces.next());
      int count = Math.min(piece.remaining(), unsent.remaining());
      unsent.put(piece.array(), piece.position(), count);
      piece.position(piece.position() + count);
    }
    unsent.flip();
  }

  private boolean hasMore() {
    return piece.hasRemaining() || pieces.hasNext();
  }

  @Override
  protected int availableData() {
    return Integer.MAX_VALUE;
  }

  @Override
  public long getContentLength() {
    return length;
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }

  @Override
  public void failed(Exception cause) {
    // Nothing is open; the client reports the failure.
  }
}
