package dev.qastream.support.kafka;

/** How the pipeline's topics are spread over the cluster. */
public record TopicLayout(int partitions, int replicationFactor) {
  /** With three copies, a write needs two: one broker may fail without loss or a stop. */
  public int minInSyncReplicas() {
    return replicationFactor >= 3 ? 2 : 1;
  }
}
