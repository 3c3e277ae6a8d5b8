package dev.qastream.system.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.qastream.schemas.Topics;
import dev.qastream.support.Background;
import dev.qastream.support.drain.Drain;
import dev.qastream.system.fault.SiteView.Differences;
import dev.qastream.system.harness.Http;
import dev.qastream.system.harness.Running;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.awaitility.core.ConditionTimeoutException;

/**
 * A load that lasts as long as a test needs: one dump, again and again, each time as a new site. A
 * fault therefore always strikes mid-load, and every site must end as the clean run's did.
 */
final class Load implements AutoCloseable {
  private static final Dump SITE = Dump.site();
  private static final int TABLES = SITE.files().size();

  private final Installation system;
  private final Topics topics;
  private final Subscriber subscriber;
  private final List<String> sites = new ArrayList<>();
  private boolean feeding = true;

  Load(Installation system) {
    this.system = system;
    this.topics = system.context().topics();
    this.subscriber = new Subscriber(system.context());
    sites.add(system.drop(SITE));
  }

  /** One site, undisturbed. */
  static SiteView cleanRun(Installation system) {
    try (var load = new Load(system)) {
      SiteView clean = load.finish().get(0);
      assertThat(clean.ids("index posts")).hasSize(585);
      assertThat(clean.ids("index comments")).hasSize(150);
      assertThat(clean.ids(load.topics.pairs())).hasSize(150);
      assertThat(clean.ids("dead letter")).hasSize(1);
      assertThat(clean.comparedWith(clean).doubled()).isEmpty();
      return clean;
    }
  }

  /** Keeps the load and the subscriber going until the condition holds. */
  Load until(String what, BooleanSupplier condition) {
    try {
      await()
          .atMost(Running.DEADLINE)
          .pollDelay(Duration.ZERO)
          .pollInterval(Duration.ofMillis(20))
          .pollInSameThread()
          .until(() -> advance() && condition.getAsBoolean());
    } catch (ConditionTimeoutException e) {
      throw new AssertionError("Waited in vain for " + what + "\n" + system.describe(), e);
    }
    return this;
  }

  Load untilServing(Running process) {
    until("a start", () -> Installation.isServing(process) || !process.isAlive());
    assertThat(process.isAlive()).as("alive: %s", process).isTrue();
    return this;
  }

  Load untilMoreEvents(int count) {
    long wanted = subscriber.postEvents() + count;
    return until(count + " more events", () -> subscriber.postEvents() >= wanted);
  }

  /** Goes on for a time, for a fault that is defined by its length. */
  Load during(Duration time) {
    long end = System.nanoTime() + time.toNanos();
    return until(time.toString(), () -> System.nanoTime() - end >= 0);
  }

  /** Restarts parts, and returns how long it took until a file dropped then was searchable. */
  Duration recover(String... parts) {
    long began = System.nanoTime();
    String probe = system.drop(Dump.probe());
    List<String> killed = List.of(parts);
    killed.stream().filter(part -> !part.equals(Installation.PRODUCER)).forEach(system::restart);
    if (killed.contains(Installation.PRODUCER)) {
      // Unlike up, ingest refuses to start while the home's broker is not running.
      untilServing(system.process("kafka"));
      system.restart(Installation.PRODUCER);
    }
    killed.forEach(part -> untilServing(system.process(part)));
    until("search to find " + probe, () -> isSearchable(probe));
    return Duration.ofNanos(System.nanoTime() - began);
  }

  /** Adds no more sites, waits until all is searchable, and returns what is seen of each. */
  List<SiteView> finish() {
    feeding = false;
    until("the producer", () -> sites.stream().allMatch(s -> subscriber.sourcesRead(s) >= TABLES));
    CompletableFuture<Void> drained = Background.run("drain", this::drain);
    until("the pipeline", drained::isDone);
    drained.join();
    until("the subscriber", subscriber::hasSeenAll);
    return sites.stream().map(this::withIndex).toList();
  }

  /** Loads a later dump of the first site, once {@link #finish} has returned. */
  SiteView finishWith(Dump later) {
    system.drop(later, sites.get(0));
    until("the later dump", () -> subscriber.sourcesRead(sites.get(0)) > TABLES);
    return finish().get(0);
  }

  Differences finishAndCompare(SiteView clean) {
    var all = new Differences(new ArrayList<>(), new ArrayList<>());
    for (SiteView site : finish()) {
      Differences differences = site.comparedWith(clean);
      all.lost().addAll(differences.lost());
      all.doubled().addAll(differences.doubled());
    }
    return all;
  }

  void assertEndsLike(SiteView clean) {
    Differences differences = finishAndCompare(clean);
    assertThat(differences.lost().stream().limit(5)).as("lost").isEmpty();
    assertThat(differences.doubled().stream().limit(5)).as("doubled").isEmpty();
  }

  void rereadFromStart(String topic) {
    subscriber.rereadFromStart(topic);
  }

  int siteCount() {
    return sites.size();
  }

  private boolean advance() {
    subscriber.poll();
    // The next site is there before the producer has finished this one's posts.
    long unread = sites.stream().mapToLong(site -> TABLES - subscriber.sourcesRead(site)).sum();
    if (feeding && unread <= 2) {
      sites.add(system.drop(SITE));
    }
    return true;
  }

  private void drain() {
    try (var drain = new Drain(system.context())) {
      drain.await(waitingFor -> {});
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private boolean isSearchable(String probe) {
    try {
      String count = "/" + topics.prefix() + "posts/_count?q=site:" + probe;
      return Http.get(system.openSearch(), count).json().path("count").asInt() == Dump.PROBE_POSTS;
    } catch (UncheckedIOException e) {
      return false;
    }
  }

  private SiteView withIndex(String site) {
    SiteView view = subscriber.site(site);
    view.contents().keySet().removeIf(key -> key.startsWith("index "));
    var json = JsonNodeFactory.instance;
    search(view, "posts", json.objectNode().set("term", json.objectNode().put("site", site)));
    for (String kind : List.of("comments", "users")) {
      var query = json.objectNode();
      view.ids(topics.prefix() + kind).forEach(query.putObject("ids").putArray("values")::add);
      search(view, kind, query);
    }
    return view;
  }

  private void search(SiteView view, String kind, JsonNode query) {
    String path = "/" + topics.prefix() + kind + "/_search?size=10000";
    Http.Reply reply = Http.send("POST", system.openSearch(), path, "{\"query\":" + query + "}");
    assertThat(reply.status()).as(reply.body()).isEqualTo(200);
    for (JsonNode hit : reply.json().at("/hits/hits")) {
      view.addDocument(kind, hit.path("_id").asText(), hit.at("/_source/event"));
    }
  }

  @Override
  public void close() {
    subscriber.close();
    system.emptyInbox();
  }
}
