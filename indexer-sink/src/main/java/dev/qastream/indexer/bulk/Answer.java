package dev.qastream.indexer.bulk;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.OpenSearchFailure;

/** OpenSearch's answer to one operation: its item of the bulk reply. */
record Answer(Operation operation, int status, JsonNode item) {
  Verdict verdict() {
    return Verdict.of(operation.action(), status, item.path("error").path("type").asText());
  }

  String reason() {
    JsonNode error = item.path("error");
    if (status == BulkWriter.TOO_LARGE) {
      return "OpenSearch takes no request as large as this document of %d bytes"
          .formatted(operation.size());
    }
    String cause = error.path("caused_by").path("reason").asText();
    return "OpenSearch refused the document: %s: %s%s"
        .formatted(
            error.path("type").asText(),
            error.path("reason").asText(),
            cause.isEmpty() ? "" : " (" + cause + ")");
  }

  OpenSearchFailure failure() {
    return OpenSearchFailure.refused(status, item);
  }
}
