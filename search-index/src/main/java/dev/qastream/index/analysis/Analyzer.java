package dev.qastream.index.analysis;

import dev.qastream.index.analysis.Tokenizer.Kind;
import java.util.ArrayList;
import java.util.List;

/** Reads queries and hits the way that documents are indexed. Thread-safe. */
public final class Analyzer {
  private final Words words = new Words();

  /** The words and operators, whose {@link Word#term terms} titles and bodies are indexed by. */
  public List<Token> text(String text) {
    return tokens(text, false);
  }

  /** The words and all symbols, whose {@link Word#exact exact forms} code is indexed by. */
  public List<Token> code(String text) {
    return tokens(text, true);
  }

  private List<Token> tokens(String text, boolean withSymbols) {
    var tokens = new ArrayList<Token>();
    Tokenizer.scan(
        text,
        (kind, start, end) -> {
          if (withSymbols || kind != Kind.SYMBOL) {
            tokens.add(new Token(words.at(text, start, end), start, end));
          }
        });
    return tokens;
  }
}
