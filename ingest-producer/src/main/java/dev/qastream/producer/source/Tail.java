package dev.qastream.producer.source;

import java.util.List;

/**
 * The records sent from beyond a source's last firm position: the end of a file that marks neither
 * its end nor its last record's. If the file grows, they are read again.
 *
 * @param postIds the posts among them that are known by their content, and so may vanish
 * @param endLine the last line of those posts
 * @param damaged whether one was rejected; a longer file is then a new source, with a clean receipt
 */
public record Tail(List<String> postIds, long endLine, boolean damaged) {
  public static final Tail NONE = new Tail(List.of(), 0, false);
}
