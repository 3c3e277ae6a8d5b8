package dev.qastream.producer;

import dev.qastream.producer.complete.Completion;
import dev.qastream.producer.complete.Consent;
import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.load.Delivery;
import dev.qastream.producer.load.LoadOptions;
import dev.qastream.producer.load.Loaded;
import dev.qastream.producer.load.Loader;
import dev.qastream.producer.receipt.Outcome;
import dev.qastream.producer.receipt.Receipts;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.settings.GeneralSettings;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One load of files that are all there is: {@link #send}, then an end, which gives the exit code.
 */
public final class Ingest implements AutoCloseable {
  private final Pipeline pipeline;
  private final Receipts receipts;
  private final LoadOptions options;
  private final IngestListener listener;
  private final List<Delivery> deliveries = new ArrayList<>();
  private boolean failed;

  public Ingest(ServiceContext context, LoadOptions options, IngestListener listener) {
    this.pipeline = new Pipeline(context, listener.notes());
    this.receipts = new Receipts(pipeline);
    this.options = options;
    this.listener = listener;
  }

  /** Sends the files in order. One that is refused is reported, and stops no other. */
  public void send(List<Path> paths, InputStream stdin) {
    var files = new InputFiles(pipeline.context().settings().get(GeneralSettings.HOME));
    var loader = new Loader(pipeline, options, listener.progress());
    for (Path path : paths) {
      boolean found = false;
      for (Path file : files.list(path, this::refuse)) {
        Loaded loaded = file.equals(InputFiles.STDIN) ? loader.load(stdin) : loader.load(file);
        deliveries.addAll(loaded.deliveries());
        loaded.refusals().forEach(this::refuse);
        found |= !loaded.isEmpty();
      }
      if (!found) {
        pipeline.note(path + ": no posts, comments, users or links found");
      }
    }
  }

  /** Reports the outcomes. Unless they are to be searchable, it waits only for a busy processor. */
  public int end() {
    return report(
        listener.whenSearchable() ? processed() : receipts.awaitWhileProcessing(deliveries));
  }

  /** Like {@link #end}, after deleting what the sources' sites have and they lack. */
  public int endComplete(Consent consent) {
    List<Outcome> outcomes = processed();
    if (failed) {
      pipeline.note("nothing deleted: a file that was refused may hold part of the site");
      return report(outcomes);
    }
    var completion = new Completion(pipeline, options.asOf() != null, consent, outcomes);
    failed = !completion.run();
    if (listener.whenSearchable()) {
      receipts.awaitSearchable();
    }
    return report(completion.outcomes());
  }

  private List<Outcome> processed() {
    if (listener.whenSearchable() && !deliveries.isEmpty()) {
      receipts.awaitSearchable();
    }
    return receipts.await(deliveries);
  }

  private int report(List<Outcome> outcomes) {
    listener.outcomes().accept(outcomes);
    if (failed) {
      return ExitCode.FAILED;
    }
    return outcomes.stream().anyMatch(Outcome::isDamaged)
        ? ExitCode.REJECTED_RECORDS
        : ExitCode.DONE;
  }

  private void refuse(String message) {
    failed = true;
    pipeline.note(message);
  }

  @Override
  public void close() {
    pipeline.close();
  }
}
