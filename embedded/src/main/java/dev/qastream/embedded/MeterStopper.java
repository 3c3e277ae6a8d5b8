package dev.qastream.embedded;

import com.yammer.metrics.core.Metric;
import com.yammer.metrics.core.MetricName;
import com.yammer.metrics.core.MetricsRegistryListener;
import com.yammer.metrics.core.Stoppable;

/** Nothing reads the broker's hundreds of meters, and each would wake a thread to average. */
final class MeterStopper implements MetricsRegistryListener {
  @Override
  public void onMetricAdded(MetricName name, Metric metric) {
    if (metric instanceof Stoppable meter) {
      meter.stop();
    }
  }

  @Override
  public void onMetricRemoved(MetricName name) {
    // It was stopped when it came.
  }
}
