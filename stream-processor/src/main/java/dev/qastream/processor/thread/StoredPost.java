package dev.qastream.processor.thread;

import dev.qastream.formats.row.Field;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Message.Edit;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import dev.qastream.schemas.SourceLines;
import org.jspecify.annotations.Nullable;

/**
 * One post as its thread keeps it: what its sources said, and fingerprints of its last event. The
 * event itself is not kept, since it would hold the body a second time.
 */
final class StoredPost {
  final String id;
  String site = Ids.UNKNOWN_SITE;
  Patch fields = new Patch();
  SourceLines source = new SourceLines("", 0L, 0L);

  /** Null until the first event. */
  @Nullable Prints published;

  boolean publishedAsQuestion;
  long version;

  StoredPost(String id) {
    this.id = id;
  }

  void apply(Edit edit, String file) {
    site = edit.site();
    fields.putAll(edit.fields());
    source = new SourceLines(file, edit.line(), edit.endLine());
  }

  boolean isQuestion() {
    return "question".equals(fields.text(Field.TYPE));
  }

  byte[] pack() {
    byte[] body = fields.raw(Field.BODY);
    Packer out = Packer.stamped(640 + (body == null ? 0 : body.length)).text(site);
    fields.pack(out);
    out.text(source.getFile()).number(source.getLine()).number(source.getEndLine());
    out.flag(published != null);
    if (published != null) {
      published.pack(out);
    }
    return out.flag(publishedAsQuestion).number(version).toBytes();
  }

  static StoredPost unpack(String id, byte[] bytes) {
    Unpacker in = Unpacker.stamped(bytes);
    var post = new StoredPost(id);
    post.site = in.text();
    post.fields = Patch.unpack(in);
    post.source = new SourceLines(in.text(), in.number(), in.number());
    post.published = in.flag() ? Prints.unpack(in) : null;
    post.publishedAsQuestion = in.flag();
    post.version = in.number();
    return post;
  }
}
