package dev.qastream.support;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The services of one process: their health, their first failure, and their orderly end. */
public final class ServiceGroup implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(ServiceGroup.class);

  private record Member(String name, Service service) {}

  private final List<Member> members = new CopyOnWriteArrayList<>();
  private final CompletableFuture<UserError> failure = new CompletableFuture<>();
  private BiConsumer<String, Service> observer = (name, service) -> {};
  private volatile boolean closed;

  /** Takes ownership of a started service. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback only completes another future.
  public synchronized <S extends Service> S add(String name, S service) {
    members.add(new Member(name, service));
    observer.accept(name, service);
    service.failure().handle((cause, thrown) -> fail(name, thrown == null ? cause : thrown));
    return service;
  }

  /** Shows the observer each service, those added later too. */
  synchronized void observe(BiConsumer<String, Service> observer) {
    this.observer = observer;
    members.forEach(member -> observer.accept(member.name(), member.service()));
  }

  private boolean fail(String name, Throwable cause) {
    String reason =
        Causes.find(cause, UserError.class)
            .map(UserError::getMessage)
            .orElseGet(() -> Causes.describe(cause));
    return failure.complete(UserError.failed("the " + name + " stopped: " + reason, cause));
  }

  /** Each service's health by name, in the order of their start. */
  public Map<String, Health> health() {
    Map<String, Health> health = new LinkedHashMap<>();
    members.forEach(member -> health.put(member.name(), member.service().health()));
    return health;
  }

  public boolean isClosed() {
    return closed;
  }

  /** Completes when the first service gives up. */
  public CompletableFuture<UserError> failure() {
    return failure;
  }

  /** Closes all services side by side, since each may wait some seconds for a server. */
  @Override
  public void close() {
    List<Member> closing = List.copyOf(members);
    members.clear();
    closed = true;
    closing.stream()
        .map(member -> Background.run("close-" + member.name(), () -> close(member)))
        .toList()
        .forEach(CompletableFuture::join);
  }

  private static void close(Member member) {
    try {
      member.service().close();
    } catch (RuntimeException e) {
      LOG.warn("The {} did not stop cleanly", member.name(), e);
    }
  }
}
