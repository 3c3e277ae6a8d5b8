package dev.qastream.formats.text.training;

import dev.qastream.formats.Cutter;
import dev.qastream.formats.Layout;
import dev.qastream.formats.Limits;
import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Sample;
import dev.qastream.formats.Slice;
import dev.qastream.formats.Window;
import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.text.TextFormat;
import dev.qastream.formats.text.technology.CodeLanguages;
import dev.qastream.formats.text.technology.TagModel;
import dev.qastream.formats.text.technology.Tagger;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** Times splitting, repair, tags and languages of one file, by the CPU time of one thread. */
final class Timing {
  private final Tagger tagger = new Tagger(TagModel.bundled());
  private long posts;
  private long languages;

  void print(Path file) throws IOException {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    try (InputStream in = Files.newInputStream(file)) {
      TextFormat format = new TextFormat();
      Window window = new Window(in);
      Layout layout = format.detect(new Sample("", window), ReadOptions.DEFAULT).orElseThrow();
      Cutter cutter = format.cutter(layout.context(), "");
      for (Slice slice; (slice = cutter.next(window, Limits.SLICE_BYTES)) != null; ) {
        format.parse(slice, this::enrich);
      }
    }
    long nanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start;
    double rate = Files.size(file) * 1e3 / nanos;
    System.out.printf("%d posts, %d blocks with a language, %.1f MB/s%n", posts, languages, rate);
  }

  private void enrich(Row row) {
    if (row instanceof Row.Entity post
        && post.fields().get(Field.BODY) instanceof Body.Plain body) {
      posts++;
      CodeLanguages guesser = new CodeLanguages(tagger.tags(body.parts()));
      for (Body.Part part : body.parts()) {
        languages += part.code() && guesser.of(part.text(), null) != null ? 1 : 0;
      }
    }
  }
}
