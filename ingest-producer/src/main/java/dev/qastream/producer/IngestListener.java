package dev.qastream.producer;

import dev.qastream.producer.receipt.Outcome;
import dev.qastream.schemas.Progress;
import java.util.List;
import java.util.function.Consumer;

/**
 * Who hears what the producer does. Each may be called from several threads.
 *
 * @param notes a refusal, or what is being waited for
 * @param progress a source that is begun, and each commit of it
 * @param outcomes sources that have been processed
 * @param whenSearchable whether outcomes wait until search sees them
 */
public record IngestListener(
    Consumer<String> notes,
    Consumer<Progress> progress,
    Consumer<List<Outcome>> outcomes,
    boolean whenSearchable) {}
