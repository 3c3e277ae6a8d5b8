package dev.qastream.processor.enrich;

import dev.qastream.schemas.Block;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a post's event says about its body.
 *
 * @param html the source's HTML with credentials masked; null where the source had none
 * @param links absolute addresses, each once, in order of appearance
 * @param inferredTags most likely first; empty for a post with tags or without evidence
 * @param maskedSecrets how many different credentials were masked in the body
 */
public record Enriched(
    List<Block> blocks,
    @Nullable String html,
    List<String> links,
    List<String> inferredTags,
    int maskedSecrets) {}
