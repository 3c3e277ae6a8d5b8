package dev.qastream.index.document;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.Comment;
import dev.qastream.schemas.EventJson;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.User;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Writes events as documents, straight into a bulk's bytes. Use one for each thread. */
public final class DocumentWriter {
  private static final JsonFactory JSON =
      JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();
  private static final List<Flag> FLAGS = List.of(Flag.values());
  private static final List<Sample> SAMPLES = List.of(Sample.values());

  private final TextFields text = new TextFields();
  private final TermList flags = new TermList();

  /** Writes a post, a comment or a user as one line of JSON, without the line break. */
  public void write(SpecificRecord event, OutputStream bulk) {
    try (JsonGenerator out = JSON.createGenerator(bulk)) {
      out.writeStartObject();
      if (event instanceof Post post) {
        writePost(post, out);
      } else if (event instanceof Comment comment) {
        out.writeStringField(Fields.POST, Keys.keyword(comment.getPostId()));
        writeDate(Fields.CREATED, comment.getCreatedAt(), out);
      } else if (event instanceof User user) {
        if (user.getDisplayName() != null) {
          out.writeStringField(Fields.NAME, Keys.name(user.getDisplayName()));
        }
      } else {
        throw new IllegalArgumentException("no index holds " + event.getSchema().getName());
      }
      out.writeFieldName(Fields.EVENT);
      EventJson.write(event, out);
      out.writeEndObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writePost(Post post, JsonGenerator out) throws IOException {
    long thread = Keys.of(Objects.requireNonNullElse(post.getQuestionId(), post.getId()));
    out.writeNumberField(Fields.KEY, Keys.of(post.getId()));
    out.writeNumberField(Fields.THREAD, thread);
    out.writeStringField(Fields.SITE, Keys.keyword(post.getSite()));
    writeKeywords(
        Fields.TAGS, post.getTags().isEmpty() ? post.getInferredTags() : post.getTags(), out);
    writeKeywords(Fields.LANGUAGES, languages(post), out);
    writeKeywords(Fields.AUTHOR, author(post), out);
    writeFlags(post, thread, out);
    writeNumber(Fields.SCORE, post.getScore(), out);
    writeNumber(Fields.ANSWERS, post.getAnswerCount(), out);
    writeNumber(Fields.VIEWS, post.getViewCount(), out);
    writeDate(Fields.CREATED, post.getCreatedAt(), out);
    writeDate(Fields.ACTIVE, post.getLastActivityAt(), out);
    text.write(post, out);
  }

  private void writeFlags(Post post, long thread, JsonGenerator out) throws IOException {
    flags.clear();
    for (Flag flag : FLAGS) {
      if (flag.holdsFor(post)) {
        flags.add(flag.term());
      }
    }
    for (Sample sample : SAMPLES) {
      if (sample.includes(thread)) {
        flags.add(sample.term());
      }
    }
    flags.write(Fields.FLAGS, out);
  }

  private static List<String> languages(Post post) {
    var languages = new ArrayList<String>();
    for (Block block : post.getBlocks()) {
      String language = block.getLanguage();
      if (language != null && !languages.contains(language)) {
        languages.add(language);
      }
    }
    return languages;
  }

  private static List<String> author(Post post) {
    var author = new ArrayList<String>(2);
    if (post.getAuthorId() != null) {
      author.add(post.getAuthorId());
    }
    if (post.getAuthorName() != null) {
      author.add(Keys.name(post.getAuthorName()));
    }
    return author;
  }

  private static void writeKeywords(String field, List<String> values, JsonGenerator out)
      throws IOException {
    if (!values.isEmpty()) {
      out.writeArrayFieldStart(field);
      for (String value : values) {
        out.writeString(Keys.keyword(value));
      }
      out.writeEndArray();
    }
  }

  private static void writeNumber(String field, @Nullable Number value, JsonGenerator out)
      throws IOException {
    if (value != null) {
      out.writeNumberField(field, value.longValue());
    }
  }

  /** Dates are indexed as numbers, which OpenSearch reads many times faster than date strings. */
  private static void writeDate(String field, @Nullable Instant value, JsonGenerator out)
      throws IOException {
    if (value != null) {
      out.writeNumberField(field, value.toEpochMilli());
    }
  }
}
