package dev.qastream.formats.text.training;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.TextModel;
import dev.qastream.formats.text.line.Repair;
import dev.qastream.formats.text.technology.CodeLanguages;
import dev.qastream.formats.text.technology.Lexicon;
import dev.qastream.formats.text.technology.Tagger;
import dev.qastream.formats.text.technology.Technology;
import dev.qastream.formats.text.training.Group.Origin;
import dev.qastream.formats.text.training.Rendering.Was;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Measures models on real posts that they were not trained on, rendered as text. */
record Evaluation(TextModel model, Tagger tagger, Tally tally) {
  void measure(Group group) {
    if (group.origin() == Origin.NOT_PROGRAMMING) {
      for (Example post : group.posts()) {
        boolean untagged = tagger.tags(TagTrainer.parts(group, post)).isEmpty();
        tally.count("posts on other subjects left without tags", untagged);
      }
    } else if (group.origin() == Origin.STACK_OVERFLOW) {
      for (Example post : group.posts()) {
        measureLines(post);
        measureTags(group, post);
        measureLanguages(group, post);
      }
      if (group.hasQuestion()) {
        measureThread(group);
      }
    }
  }

  private void measureLines(Example post) {
    Repair.Kind[] kinds = model.repair().kinds(post.lines());
    for (int i = 0; i < kinds.length; i++) {
      boolean code = kinds[i] == Repair.Kind.CODE;
      Was was = post.kinds().get(i);
      tally.count("lines told right as code or prose", code == (was == Was.CODE));
      tally.countFind("code lines", code, was == Was.CODE);
      tally.countFind("joins", kinds[i] == Repair.Kind.CONTINUATION, was == Was.CONTINUATION);
    }
  }

  private void measureThread(Group thread) {
    List<String> lines = new ArrayList<>();
    List<Integer> starts = new ArrayList<>();
    for (Example post : thread.posts()) {
      if (!lines.isEmpty()) {
        starts.add(lines.size());
      }
      lines.addAll(post.lines());
    }
    List<Integer> found = model.splitter().thread(lines);
    if (starts.isEmpty()) {
      tally.count("questions without answers left whole", found.isEmpty());
      return;
    }
    tally.count("first answer of a thread found", found.indexOf(starts.get(0)) == 0);
    for (int line = 1; line < lines.size(); line++) {
      tally.countFind("boundaries in threads", found.contains(line), starts.contains(line));
    }
  }

  private void measureTags(Group group, Example post) {
    BitSet truth = TagTrainer.familiesOf(group.tags());
    if (post.question() && !truth.isEmpty()) {
      List<String> top = tagger.tags(TagTrainer.parts(group, post)).stream().limit(1).toList();
      boolean right = TagTrainer.familiesOf(top).intersects(truth);
      tally.count("top tag of a question is one of the asker's families", right);
    }
  }

  /** A thread's only language tag stands in for the truth, though some blocks are in another. */
  private void measureLanguages(Group group, Example post) {
    List<Technology> languages =
        group.tags().stream()
            .map(Lexicon.bundled()::named)
            .filter(Objects::nonNull)
            .filter(Technology::language)
            .distinct()
            .toList();
    if (languages.size() != 1) {
      return;
    }
    CodeLanguages guesser = new CodeLanguages(tagger.tags(TagTrainer.parts(group, post)));
    for (Body.Part part : post.parts()) {
      if (part.code()) {
        String guess = guesser.of(part.text(), null);
        tally.count("code blocks given a language, tags hidden", guess != null);
        if (guess != null) {
          tally.count("those in the thread's language", guess.equals(languages.get(0).tag()));
        }
      }
    }
  }
}
