package dev.qastream.index;

import dev.qastream.schemas.Block;
import dev.qastream.schemas.BlockKind;
import dev.qastream.schemas.Change;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import dev.qastream.schemas.SourceLines;
import java.time.Instant;
import java.util.List;

/** Posts for tests. A number stands for a post of {@link #SITE}. */
public final class Posts {
  public static final String SITE = "example.com";

  private Posts() {}

  public static String id(int number) {
    return SITE + "/" + number;
  }

  public static Post.Builder question(int number, String title, Block... body) {
    return post(id(number), PostType.question, body).setQuestionId(id(number)).setTitle(title);
  }

  public static Post.Builder answer(int number, int question, Block... body) {
    return post(id(number), PostType.answer, body).setQuestionId(id(question));
  }

  /** An answer whose question is unknown. */
  public static Post.Builder loose(int number, Block... body) {
    return post(id(number), PostType.answer, body);
  }

  public static Block prose(String text) {
    return new Block(BlockKind.prose, text, null);
  }

  public static Block code(String language, String text) {
    return new Block(BlockKind.code, text, language);
  }

  private static Post.Builder post(String id, PostType type, Block... body) {
    return Post.newBuilder()
        .setId(id)
        .setType(type)
        .setSite(SITE)
        .setBlocks(List.of(body))
        .setSource(new SourceLines("Posts.xml", 1L, 1L))
        .setChange(Change.created)
        .setVersion(1)
        .setIngestedAt(Instant.EPOCH);
  }
}
