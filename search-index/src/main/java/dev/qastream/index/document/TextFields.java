package dev.qastream.index.document;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.qastream.index.analysis.LinkTerms;
import dev.qastream.index.analysis.Tokenizer;
import dev.qastream.index.analysis.Tokenizer.Kind;
import dev.qastream.index.analysis.Word;
import dev.qastream.index.analysis.Words;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import dev.qastream.schemas.Post;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/**
 * Writes a post's text fields as finished terms, reading each piece of text once.
 *
 * <p>The parts of identifiers follow the whole text rather than their identifier, so that a phrase
 * matches whether it spells an identifier {@code fooBar} or {@code foobar}.
 */
final class TextFields {
  private final Words words = new Words();
  private final ShortWords shortWords = new ShortWords();
  private final TermList terms = new TermList();
  private final TermList parts = new TermList();
  private final TermList code = new TermList();
  private final TermList codeParts = new TermList();

  void write(Post post, JsonGenerator out) throws IOException {
    parts.clear();
    code.clear();
    codeParts.clear();
    // Title and body are written even when empty: Lucene merges sparse norms much more slowly.
    terms.clear();
    add(Objects.requireNonNullElse(post.getTitle(), ""), false);
    writeWithParts(Fields.TITLE, out);

    terms.clear();
    for (Block block : post.getBlocks()) {
      add(block.getText(), block.getKind() == BlockKind.code);
    }
    writeWithParts(Fields.BODY, out);
    code.gap();
    code.takeAll(codeParts);
    code.writeIfAny(Fields.CODE, out);

    List<String> links = post.getLinks();
    if (links != null) {
      terms.clear();
      for (String link : links) {
        terms.gap();
        LinkTerms.of(link).forEach(terms::add);
      }
      terms.writeIfAny(Fields.LINKS, out);
    }
  }

  private void add(String text, boolean isCode) {
    terms.gap();
    if (isCode) {
      code.gap();
    }
    Tokenizer.scan(
        text,
        (kind, start, end) -> {
          boolean isTerm = kind != Kind.SYMBOL;
          if (!isTerm && !isCode) {
            return;
          }
          int slot = shortWords.find(text, start, end);
          if (slot == ShortWords.ABSENT) {
            add(words.at(text, start, end), isTerm, isCode);
            return;
          }
          if (isCode) {
            shortWords.addExact(slot, end - start, code);
          }
          if (isTerm) {
            shortWords.addTerm(slot, terms);
          }
        });
  }

  private void add(Word word, boolean isTerm, boolean isCode) {
    shortWords.offer(word);
    if (isCode) {
      code.add(word.exact());
      addParts(word.parts(), codeParts);
    }
    if (isTerm) {
      terms.add(word.term());
      addParts(word.parts(), parts);
    }
  }

  private static void addParts(List<String> ofIdentifier, TermList parts) {
    if (!ofIdentifier.isEmpty()) {
      parts.gap();
      ofIdentifier.forEach(parts::add);
    }
  }

  private void writeWithParts(String field, JsonGenerator out) throws IOException {
    terms.gap();
    terms.takeAll(parts);
    terms.write(field, out);
  }
}
