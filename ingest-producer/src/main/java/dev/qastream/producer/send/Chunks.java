package dev.qastream.producer.send;

import dev.qastream.formats.Slice;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import java.nio.ByteBuffer;

/**
 * Makes the chunks of one source.
 *
 * @param asOfGiven whether the source's date is the user's word
 */
public record Chunks(String sourceId, Progress source, boolean asOfGiven) {
  public Chunk data(Slice slice) {
    return of(ChunkKind.data)
        .setFormat(slice.format())
        .setContext(slice.context())
        .setLine(slice.line())
        .setData(ByteBuffer.wrap(slice.data()))
        .setFault(slice.fault())
        .build();
  }

  public Chunk.Builder of(ChunkKind kind) {
    return Chunk.newBuilder()
        .setKind(kind)
        .setSourceId(sourceId)
        .setFile(source.getFile())
        .setSite(source.getSite())
        .setTable(source.getTable())
        .setFormat(source.getFormat())
        .setAsOf(source.getAsOf())
        .setAsOfGiven(asOfGiven)
        .setStartedAt(source.getStartedAt());
  }
}
