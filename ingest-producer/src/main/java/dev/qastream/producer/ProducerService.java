package dev.qastream.producer;

import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.report.ReceiptText;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.watch.Watch;
import dev.qastream.support.Health;
import dev.qastream.support.Service;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Watches files and folders, and sends what appears in them. */
public final class ProducerService implements Service {
  private final CompletableFuture<Throwable> failure = new CompletableFuture<>();
  private final Pipeline pipeline;
  private final Watch watch;

  private ProducerService(Pipeline pipeline, List<Path> paths, IngestListener listener) {
    this.pipeline = pipeline;
    this.watch = new Watch(pipeline, paths, listener, failure::complete);
  }

  /**
   * Returns once the topics exist.
   *
   * @param lines is told of each receipt, refusal and long wait, from several threads
   */
  public static ProducerService start(
      ServiceContext context, List<Path> paths, Consumer<String> lines) {
    return start(
        context,
        paths,
        new IngestListener(
            lines,
            progress -> {},
            done -> done.stream().map(ReceiptText::of).forEach(lines),
            false));
  }

  public static ProducerService start(
      ServiceContext context, List<Path> paths, IngestListener listener) {
    if (paths.contains(InputFiles.STDIN)) {
      throw UserError.usage("standard input cannot be watched; load it with 'qastream ingest -'");
    }
    var pipeline = new Pipeline(context, listener.notes());
    try {
      var service = new ProducerService(pipeline, paths, listener);
      service.watch.start();
      return service;
    } catch (RuntimeException e) {
      pipeline.close();
      throw e;
    }
  }

  /** Completes when the files that were there at the start have been sent. */
  public CompletableFuture<Void> firstPass() {
    return watch.firstPass();
  }

  @Override
  public Health health() {
    return pipeline.outages().health();
  }

  @Override
  public CompletableFuture<Throwable> failure() {
    return failure;
  }

  @Override
  public void close() {
    try (pipeline) {
      watch.close();
    }
  }
}
