package dev.qastream.embedded;

import java.io.IOException;
import java.lang.reflect.Field;
import java.time.Duration;
import kafka.server.ControllerServer;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.image.MetadataImage;
import org.apache.kafka.metadata.BrokerRegistration;
import scala.Option;

/**
 * Keeps a broker from starting while the controller still takes its killed predecessor for alive.
 *
 * <p>Such a broker leads its partitions on the old registration, and loses them when that expires.
 * Kafka 4.4's transaction coordinator takes a partition without a leader for deleted, so it then
 * completes an interrupted commit without its markers, and readers stop at it for good.
 */
final class EarlierBroker {
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final long POLL_MILLIS = 10;

  private EarlierBroker() {}

  /** Starts the server's controller alone. Its own start then goes on with the broker. */
  static void outwait(KafkaRaftServer server, int nodeId)
      throws ReflectiveOperationException, IOException, InterruptedException {
    Field field = KafkaRaftServer.class.getDeclaredField("controller");
    field.setAccessible(true);
    var controller = (ControllerServer) ((Option<?>) field.get(server)).get();
    controller.startup();
    long start = System.nanoTime();
    while (!isGone(controller.metadataCache().getImage(), nodeId)) {
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        controller.shutdown();
        throw new IOException("its controller did not end the last broker's session");
      }
      Thread.sleep(POLL_MILLIS);
    }
  }

  /** The image is empty until the controller has read its whole log. */
  private static boolean isGone(MetadataImage image, int nodeId) {
    BrokerRegistration broker = image.cluster().broker(nodeId);
    return !image.isEmpty() && (broker == null || broker.fenced());
  }
}
