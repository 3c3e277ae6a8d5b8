package dev.qastream.schemas;

import static java.nio.charset.StandardCharsets.US_ASCII;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.Headers;

/** A tombstone has no value to hold its version, so it carries it in a header, as decimal text. */
public final class Tombstones {
  public static final String VERSION_HEADER = "qastream.version";

  private Tombstones() {}

  public static void stamp(Headers headers, long version) {
    headers.add(VERSION_HEADER, Long.toString(version).getBytes(US_ASCII));
  }

  /**
   * The version of a deletion. Versions count microseconds, so a tombstone that another program
   * wrote without the header takes the end of its timestamp's millisecond.
   */
  public static long version(ConsumerRecord<?, ?> tombstone) {
    Header header = tombstone.headers().lastHeader(VERSION_HEADER);
    String text =
        header == null || header.value() == null ? "" : new String(header.value(), US_ASCII);
    return text.matches("[0-9]{1,18}")
        ? Long.parseLong(text)
        : Math.max(0, tombstone.timestamp()) * 1000 + 999;
  }
}
