package dev.qastream.processor.enrich;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.technology.CodeLanguages;
import dev.qastream.formats.text.technology.TagModel;
import dev.qastream.formats.text.technology.Tagger;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Derives blocks, links and tags from a post's body. A pure function, safe for any thread. */
public final class Enricher {
  private final BodyReader reader = new BodyReader();
  private final Tagger tagger = new Tagger(TagModel.bundled());
  private final boolean maskSecrets;

  public Enricher(boolean maskSecrets) {
    this.maskSecrets = maskSecrets;
  }

  /**
   * Enriches one body.
   *
   * @param title the post's own title or its question's
   * @param tags the post's own tags or its question's; when empty, tags are inferred
   * @param site the host that relative links lead to, or {@code unknown}
   */
  public Enriched enrich(Body body, @Nullable String title, List<String> tags, String site) {
    Set<String> secrets = new HashSet<>();
    String html = null;
    Outline outline;
    if (body instanceof Body.Html source) {
      html = mask(source.html(), secrets);
      outline = reader.html(html);
    } else if (body instanceof Body.Markdown source) {
      outline = reader.markdown(mask(source.markdown(), secrets));
    } else {
      outline = reader.plain(((Body.Plain) body).parts());
    }
    // Markup or entities can disguise a credential until they are decoded. HTML that does so cannot
    // be masked in place, and is left out.
    Set<String> decoded = new HashSet<>();
    List<Passage> passages = new ArrayList<>(outline.passages().size());
    for (Passage passage : outline.passages()) {
      passages.add(new Passage(passage.code(), mask(passage.text(), decoded), passage.hint()));
    }
    List<String> targets = outline.targets().stream().map(link -> mask(link, decoded)).toList();
    secrets.addAll(decoded);
    List<String> inferred = tags.isEmpty() ? infer(title, passages) : List.of();
    return new Enriched(
        blocks(passages, tags.isEmpty() ? inferred : tags),
        decoded.isEmpty() ? html : null,
        Links.resolve(targets, site),
        inferred,
        secrets.size());
  }

  /** Masks the credentials in a title or comment, unless masking is off. */
  public String mask(String text) {
    return mask(text, new HashSet<>());
  }

  private String mask(String text, Set<String> found) {
    return maskSecrets ? VendorTokens.mask(PrivateKeys.mask(text, found), found) : text;
  }

  private List<String> infer(@Nullable String title, List<Passage> passages) {
    List<Body.Part> parts = new ArrayList<>(passages.size() + 1);
    if (title != null) {
      parts.add(new Body.Part(false, title));
    }
    passages.forEach(passage -> parts.add(new Body.Part(passage.code(), passage.text())));
    return tagger.tags(parts);
  }

  private static List<Block> blocks(List<Passage> passages, List<String> tags) {
    List<Block> blocks = new ArrayList<>(passages.size());
    CodeLanguages languages = null;
    for (Passage passage : passages) {
      if (passage.code()) {
        languages = languages == null ? new CodeLanguages(tags) : languages;
        String language = languages.of(passage.text(), passage.hint());
        blocks.add(new Block(BlockKind.code, passage.text(), language));
      } else {
        blocks.add(new Block(BlockKind.prose, passage.text(), null));
      }
    }
    return blocks;
  }
}
