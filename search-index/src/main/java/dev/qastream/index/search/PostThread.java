package dev.qastream.index.search;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A question with its answers, each post with its {@code comments}, oldest first. Jackson writes it
 * as the reply of the HTTP API.
 *
 * @param question null if the index lacks it
 * @param answers the accepted one first, then by score
 * @param totalAnswers listed or not
 * @param totalComments on the listed posts, themselves listed or not
 */
public record PostThread(
    @Nullable ObjectNode question,
    List<ObjectNode> answers,
    long totalAnswers,
    long totalComments) {}
