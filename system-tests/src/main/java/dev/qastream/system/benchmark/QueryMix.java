package dev.qastream.system.benchmark;

import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Searches as people type them, each made from the title of a question picked at random. */
final class QueryMix {
  /** Each is as frequent as the others. */
  enum Kind {
    ONE_WORD,
    THREE_WORDS,
    WHOLE_TITLE,
    TAG_AND_WORDS,
    PHRASE,
    PREFIX,
    OPERATORS_ONLY,
    SORTED,
    MISSPELT,
    SECOND_PAGE
  }

  record Search(String query, String parameters) {}

  private static final List<String> SORTS = List.of("score", "newest", "active");

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Post> questions;

  QueryMix(List<Post> posts) {
    questions =
        posts.stream()
            .filter(post -> post.getType() == PostType.question && !post.getTags().isEmpty())
            .filter(post -> longWords(post).size() >= 3)
            .toList();
    if (questions.isEmpty()) {
      throw new IllegalArgumentException("the inputs have no questions with titles and tags");
    }
  }

  Search next(Kind kind) {
    Post question = pick(questions);
    List<String> words = longWords(question);
    String word = pick(words);
    String tag = "[" + pick(question.getTags()) + "]";
    String query =
        switch (kind) {
          case ONE_WORD -> word;
          case THREE_WORDS, SECOND_PAGE -> some(3, words);
          case WHOLE_TITLE -> String.join(" ", words(question));
          case TAG_AND_WORDS -> tag + " " + some(2, words);
          case PHRASE -> '"' + some(2, words(question)) + '"';
          case PREFIX -> word.substring(0, 4) + "*";
          case OPERATORS_ONLY -> tag + " is:answer score:" + random.nextInt(5);
          case SORTED -> some(2, words);
          case MISSPELT -> some(2, words) + " " + word.substring(0, 2) + "q" + word.substring(2);
        };
    return new Search(query, kind == Kind.SORTED ? "&sort=" + pick(SORTS) : "");
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String some(int count, List<String> words) {
    int first = random.nextInt(words.size() - count + 1);
    return String.join(" ", words.subList(first, first + count));
  }

  private static List<String> words(Post question) {
    return Stream.of(String.valueOf(question.getTitle()).split("[^\\p{L}\\d_]+"))
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private static List<String> longWords(Post question) {
    return words(question).stream().filter(word -> word.length() >= 4).toList();
  }
}
