package dev.qastream.processor.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.schemas.DeadLetter;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.util.HexFormat;

/** Begins the processor's dead letters; the caller adds where the record stands. */
public final class DeadLetters {
  private static final int LONGEST_RECORD = 256 * 1024;
  private static final int LONGEST_HEX_BYTES = 4096;

  private DeadLetters() {}

  /**
   * @param place tells this record from every other, and is the same on a second attempt
   */
  public static DeadLetter.Builder of(String place, String reason, String record, Instant now) {
    long hash = Hashing.xxh3_64().hashStream().putString(place).putString(record).getAsLong();
    return DeadLetter.newBuilder()
        .setId(HexFormat.of().toHexDigits(hash))
        .setStage("processor")
        .setReason(reason)
        .setRecord(record.substring(0, Math.min(record.length(), LONGEST_RECORD)))
        .setShortened(record.length() > LONGEST_RECORD)
        .setFailedAt(now);
  }

  public static DeadLetter.Builder of(String place, String reason, byte[] record, Instant now) {
    try {
      return of(place, reason, UTF_8.newDecoder().decode(ByteBuffer.wrap(record)).toString(), now);
    } catch (CharacterCodingException notText) {
      String hex = HexFormat.of().formatHex(record, 0, Math.min(record.length, LONGEST_HEX_BYTES));
      return of(place, reason, hex, now).setShortened(record.length > LONGEST_HEX_BYTES);
    }
  }
}
