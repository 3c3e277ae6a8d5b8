package dev.qastream.formats.text.training;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
import dev.qastream.formats.text.TextModel;
import dev.qastream.formats.text.technology.TagModel;
import dev.qastream.formats.text.technology.Tagger;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Trains or evaluates the text models. The script {@code text-models} runs it and tells how. */
public final class Trainer {
  private Trainer() {}

  public static void main(String[] args) throws IOException {
    if (args.length == 3 && args[0].equals("train")) {
      train(Corpus.read(Path.of(args[1])), Path.of(args[2]));
    } else if (args.length == 2 && args[0].equals("evaluate")) {
      evaluate(Corpus.read(Path.of(args[1])));
    } else if (args.length == 2 && args[0].equals("time")) {
      new Timing().print(Path.of(args[1]));
    } else {
      System.err.println("usage: Trainer train DATA RESOURCES | evaluate DATA | time FILE");
      System.exit(2);
    }
  }

  private static void train(Corpus corpus, Path resources) throws IOException {
    TextModel model = StructureTrainer.train(corpus.groups());
    try (DataOutputStream out = create(resources, TextModel.class, TextModel.FILE)) {
      model.write(out);
    }
    try (DataOutputStream out = create(resources, TagModel.class, TagModel.FILE)) {
      TagTrainer.train(corpus.groups(), model.repair()).write(out);
    }
  }

  /** Each fold trains everything anew without one labelled file and its share of the threads. */
  private static void evaluate(Corpus corpus) throws IOException {
    Tally tally = new Tally();
    for (int fold = 0; fold < corpus.labelledFiles().size(); fold++) {
      int unseen = fold;
      List<Group> seen = corpus.groups().stream().filter(g -> g.fold() != unseen).toList();
      TextModel model = StructureTrainer.train(seen);
      Tagger tagger = new Tagger(TagTrainer.train(seen, model.repair()));
      printPosts(corpus.labelledFiles().get(fold), new TextFormat(() -> model), tagger);
      Evaluation evaluation = new Evaluation(model, tagger, tally);
      corpus.groups().stream().filter(g -> g.fold() == unseen).forEach(evaluation::measure);
    }
    tally.print(System.err);
  }

  /** Prints the fields {@code source} and {@code inferredTags} as {@code qastream parse} does. */
  private static void printPosts(Path file, TextFormat format, Tagger tagger) throws IOException {
    Window window = Window.of(Files.readAllBytes(file));
    Layout layout = format.detect(new Sample("", window), ReadOptions.DEFAULT).orElseThrow();
    Cutter cutter = format.cutter(layout.context(), "");
    for (Slice slice; (slice = cutter.next(window, Limits.SLICE_BYTES)) != null; ) {
      format.parse(slice, row -> print(file, row, tagger));
    }
  }

  private static void print(Path file, Row row, Tagger tagger) {
    if (row instanceof Row.Entity post
        && post.fields().get(Field.BODY) instanceof Body.Plain body) {
      ObjectNode json = JsonNodeFactory.instance.objectNode();
      ObjectNode source = json.putObject("source");
      source.put("file", file.toString()).put("line", post.line()).put("endLine", post.endLine());
      tagger.tags(body.parts()).forEach(json.putArray("inferredTags")::add);
      System.out.println(json);
    }
  }

  private static DataOutputStream create(Path resources, Class<?> owner, String name)
      throws IOException {
    Path file = resources.resolve(owner.getPackageName().replace('.', '/')).resolve(name);
    return new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)));
  }
}
