package dev.qastream.indexer.bulk;

/** What the status of one bulk item means for it. */
enum Verdict {
  /** The index now reflects it. */
  APPLIED,
  /** The index holds this version or a later one already, as after a replay. */
  SUPERSEDED,
  /** OpenSearch will never take it. */
  REFUSED,
  /** It is not at fault, and is to be sent again. */
  AGAIN;

  /** Whatever is not known to be the document's fault is waited out: waiting loses nothing. */
  static Verdict of(Operation.Action action, int status, String errorType) {
    if (status / 100 == 2) {
      return APPLIED;
    }
    if (action == Operation.Action.PROBE) {
      return errorType.equals("document_missing_exception") ? APPLIED : AGAIN;
    }
    return switch (status) {
      case 409 -> SUPERSEDED;
      case 404 -> action == Operation.Action.DELETE && errorType.isEmpty() ? APPLIED : AGAIN;
      case 400, 413 -> errorType.equals("index_closed_exception") ? AGAIN : REFUSED;
      default -> AGAIN;
    };
  }
}
