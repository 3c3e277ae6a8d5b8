package dev.qastream.index.search;

import dev.qastream.index.query.BadQueryException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A request for one page of results.
 *
 * @param after the {@link SearchResult#next} of the page before; null for the first
 */
public record SearchRequest(String query, int size, Sort sort, @Nullable String after) {
  public static final int DEFAULT_SIZE = 10;
  public static final int MAX_SIZE = 100;

  public SearchRequest {
    if (size < 1 || size > MAX_SIZE) {
      throw badSize(Integer.toString(size));
    }
  }

  /**
   * From parameters as a user gave them; one that is null or empty has its default.
   *
   * @throws BadQueryException if a value is not allowed
   */
  public static SearchRequest of(
      @Nullable String query,
      @Nullable String size,
      @Nullable String sort,
      @Nullable String after) {
    return new SearchRequest(
        Objects.requireNonNullElse(query, ""),
        size == null || size.isEmpty() ? DEFAULT_SIZE : number(size),
        sort == null || sort.isEmpty() ? Sort.RELEVANCE : Sort.named(sort),
        after == null || after.isEmpty() ? null : after);
  }

  private static int number(String size) {
    try {
      return Integer.parseInt(size);
    } catch (NumberFormatException e) {
      throw badSize(size);
    }
  }

  private static BadQueryException badSize(String size) {
    return BadQueryException.takes("size", "a whole number from 1 to " + MAX_SIZE, size);
  }
}
