package dev.qastream.index;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.security.cert.CertificateException;
import java.util.Objects;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.jspecify.annotations.Nullable;

/** OpenSearch could not be reached, or answered with an error. The message is fit to show. */
public final class OpenSearchFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final String MISSING_INDEX = "index_not_found_exception";

  private final int status;
  private final String type;
  private final boolean permanent;

  private OpenSearchFailure(
      String message, int status, String type, boolean permanent, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
    this.type = type;
    this.permanent = permanent;
  }

  static OpenSearchFailure unreachable(URI address, Throwable failure) {
    Throwable root = failure;
    boolean untrusted = false;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      untrusted |=
          cause instanceof CertificateException || cause instanceof SSLPeerUnverifiedException;
      root = cause;
    }
    String reason = Objects.requireNonNullElse(root.getMessage(), root.getClass().getSimpleName());
    String message =
        untrusted
            ? "the certificate of OpenSearch at %s is not trusted (%s); check the host name and the CA file"
            : "cannot reach OpenSearch at %s (%s)";
    return new OpenSearchFailure(message.formatted(address, reason), 0, "", untrusted, failure);
  }

  /** From an error reply, or from one failed part of a multi-request. */
  public static OpenSearchFailure refused(int status, JsonNode reply) {
    JsonNode error = reply.path("error");
    JsonNode cause = error.path("root_cause").has(0) ? error.path("root_cause").path(0) : error;
    String type = cause.path("type").asText();
    String reason = cause.path("reason").asText(error.asText());
    // A write block is a 403 too, but it passes.
    boolean denied = status == 401 || (status == 403 && !type.equals("cluster_block_exception"));
    if (type.equals(MISSING_INDEX)) {
      String message =
          "OpenSearch has no index %s; the indexer creates it when it first starts, and `qastream reindex` rebuilds a lost one"
              .formatted(cause.path("index").asText());
      return new OpenSearchFailure(message, status, type, false, null);
    }
    String message =
        "OpenSearch answered "
            + status
            + (reason.isEmpty() ? "" : " (" + reason + ")")
            + (denied ? "; check the OpenSearch user, its password and its permissions" : "");
    return new OpenSearchFailure(message, status, type, denied, null);
  }

  /** Some shards did not answer, so a result would be silently short. */
  public static OpenSearchFailure incomplete(String reason) {
    return new OpenSearchFailure(
        "OpenSearch gave an incomplete result (" + reason + ")", 503, "", false, null);
  }

  static OpenSearchFailure unusable(String reason) {
    return new OpenSearchFailure(reason, 503, "", false, null);
  }

  /** The HTTP status, or 0 if there was no reply. */
  public int status() {
    return status;
  }

  /** OpenSearch's name for the error, such as {@code index_not_found_exception}; may be empty. */
  public String type() {
    return type;
  }

  /** Whether waiting cannot help: the credentials or the certificate were refused. */
  public boolean isPermanent() {
    return permanent;
  }

  /** Whether the index or alias asked for does not exist. */
  public boolean isMissingIndex() {
    return type.equals(MISSING_INDEX);
  }
}
