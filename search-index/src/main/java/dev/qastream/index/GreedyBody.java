package dev.qastream.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.nio.AsyncEntityProducer;
import org.apache.hc.core5.http.nio.DataStreamChannel;
import org.jspecify.annotations.Nullable;

/**
 * Sends a request's body in large writes. The OpenSearch client alone hands over 8 KB at each turn
 * of the event loop, which costs a bulk thousands of system calls. For one exchange.
 */
final class GreedyBody implements AsyncEntityProducer {
  private static final int WRITE_BYTES = 256 << 10;

  private final AsyncEntityProducer body;
  private final ByteBuffer buffer;
  private final Collector collector = new Collector();
  private boolean ended;

  private GreedyBody(AsyncEntityProducer body) {
    this.body = body;
    this.buffer = ByteBuffer.allocate(WRITE_BYTES);
  }

  /** A small body is left as it is. */
  static @Nullable AsyncEntityProducer of(@Nullable AsyncEntityProducer body) {
    return body != null && body.getContentLength() > WRITE_BYTES ? new GreedyBody(body) : body;
  }

  @Override
  public void produce(DataStreamChannel channel) throws IOException {
    while (!ended && buffer.hasRemaining()) {
      body.produce(collector);
    }
    channel.write(buffer.flip());
    buffer.compact();
    if (ended && buffer.position() == 0) {
      channel.endStream();
    }
  }

  @Override
  public int available() {
    return Integer.MAX_VALUE;
  }

  @Override
  public boolean isRepeatable() {
    return false;
  }

  @Override
  public void failed(Exception cause) {
    body.failed(cause);
  }

  @Override
  public void releaseResources() {
    body.releaseResources();
  }

  @Override
  public long getContentLength() {
    return body.getContentLength();
  }

  @Override
  public String getContentType() {
    return body.getContentType();
  }

  @Override
  public String getContentEncoding() {
    return body.getContentEncoding();
  }

  @Override
  public boolean isChunked() {
    return body.isChunked();
  }

  @Override
  public Set<String> getTrailerNames() {
    return body.getTrailerNames();
  }

  private final class Collector implements DataStreamChannel {
    @Override
    public int write(ByteBuffer piece) {
      int count = Math.min(piece.remaining(), buffer.remaining());
      buffer.put(piece.slice(piece.position(), count));
      piece.position(piece.position() + count);
      return count;
    }

    @Override
    public void requestOutput() {
      // The body is in memory, and is asked until it ends.
    }

    @Override
    public void endStream() {
      ended = true;
    }

    @Override
    public void endStream(List<? extends Header> trailers) {
      ended = true;
    }
  }
}
