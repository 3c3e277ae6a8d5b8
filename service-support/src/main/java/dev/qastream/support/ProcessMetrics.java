package dev.qastream.support;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmGcMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;

/** The metrics that every serving process has: its JVM's, and whether each service is ready. */
final class ProcessMetrics implements AutoCloseable {
  private final JvmGcMetrics garbageCollection = new JvmGcMetrics();

  ProcessMetrics(MeterRegistry meters, ServiceGroup services) {
    garbageCollection.bindTo(meters);
    new JvmMemoryMetrics().bindTo(meters);
    new JvmThreadMetrics().bindTo(meters);
    new ProcessorMetrics().bindTo(meters);
    new FileDescriptorMetrics().bindTo(meters);
    new UptimeMetrics().bindTo(meters);
    services.observe(
        (name, service) ->
            Gauge.builder("qastream.service.ready", () -> service.health().ready() ? 1 : 0)
                .description("1 while the service can do its work, else 0")
                .tag("service", name)
                .register(meters));
  }

  @Override
  public void close() {
    garbageCollection.close();
  }
}
