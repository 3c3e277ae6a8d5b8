package dev.qastream.formats.json;

import dev.qastream.formats.cell.Links;
import dev.qastream.formats.cell.Place;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.text.PlainText;
import java.util.ArrayList;
import java.util.List;

/** The records of The Pile and RedPajama: a whole thread as one {@code Q:} and {@code A:} text. */
final class Transcripts {
  static final String KEY = "text";

  private Transcripts() {}

  static boolean holdsOne(Flat record) {
    String text = record.value(KEY);
    return text != null && PlainText.isTranscript(text);
  }

  /** Where the record has the question's address, the question gets its id and site from it. */
  static List<Row> rows(Flat record, Place place) {
    List<Row> rows = new ArrayList<>();
    PlainText.transcript(
        String.valueOf(record.value(KEY)), place.line(), place.endLine(), rows::add);
    String id = Links.postId(record.value("url"));
    if (id == null || rows.isEmpty() || !(rows.get(0) instanceof Row.Entity question)) {
      return rows;
    }
    String site = Links.siteOfPost(record.value("url"));
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i) instanceof Row.Entity post) {
        if (question.id().equals(post.fields().get(Field.PARENT_ID))) {
          post.fields().set(Field.PARENT_ID, id);
        }
        rows.set(
            i,
            new Row.Entity(
                post.table(),
                site,
                i == 0 ? id : post.id(),
                post.fields(),
                false,
                post.line(),
                post.endLine()));
      }
    }
    return rows;
  }
}
