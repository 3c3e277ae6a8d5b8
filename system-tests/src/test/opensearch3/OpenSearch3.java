import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.opensearch.Version;
import org.opensearch.analysis.common.CommonAnalysisModulePlugin;
import org.opensearch.common.settings.Settings;
import org.opensearch.env.Environment;
import org.opensearch.node.Node;
import org.opensearch.plugins.PluginInfo;
import org.opensearch.transport.Netty4ModulePlugin;

/** Runs one OpenSearch 3 node on loopback until it is killed. Arguments: its folder and port. */
public final class OpenSearch3 extends Node {
  private OpenSearch3(Settings settings) {
    super(
        new Environment(settings, null),
        List.of(module(Netty4ModulePlugin.class), module(CommonAnalysisModulePlugin.class)),
        true);
  }

  private static PluginInfo module(Class<?> type) {
    String name = type.getName();
    return new PluginInfo(name, name, "1", Version.CURRENT, "21", name, List.of(), false);
  }

  public static void main(String[] args) throws Exception {
    Settings settings =
        Settings.builder()
            .put("path.home", args[0])
            .put("http.port", args[1])
            .put("node.name", "three")
            .put("network.host", "127.0.0.1")
            .put("transport.port", 0)
            .put("discovery.type", "single-node")
            .put("cluster.routing.allocation.disk.threshold_enabled", false)
            .put("indices.breaker.total.use_real_memory", false)
            .build();
    new OpenSearch3(settings).start();
    new CountDownLatch(1).await();
  }
}
