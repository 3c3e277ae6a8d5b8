package dev.qastream.producer.load;

import dev.qastream.producer.source.KnownSource;
import dev.qastream.schemas.Receipt;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A source as this producer left it in Kafka.
 *
 * @param file where this producer met it
 * @param copy whether all of it had been sent already
 * @param earlier the receipt of what an earlier run loaded, which this one must not claim
 */
public record Delivery(
    String file, KnownSource source, boolean copy, @Nullable Receipt earlier, Instant began) {}
