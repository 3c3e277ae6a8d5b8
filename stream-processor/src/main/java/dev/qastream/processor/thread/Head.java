package dev.qastream.processor.thread;

import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a thread knows as a whole. Its size does not depend on the answers or on any body. */
final class Head {
  static final long NO_PAIR = 0;

  /** Null while the question is not known. */
  @Nullable Question question;

  /** A fingerprint of what a pair would hold of the question. */
  long questionContent;

  final SortedSet<String> duplicateOf = new TreeSet<>();
  int answers;
  @Nullable Candidate best;

  /** A fingerprint of the pair that subscribers have. */
  long pair = NO_PAIR;

  long pairVersion;

  boolean isEmpty() {
    return question == null && answers == 0 && duplicateOf.isEmpty();
  }

  byte[] pack() {
    Packer out = Packer.stamped(256).flag(question != null);
    if (question != null) {
      question.pack(out);
    }
    out.number(questionContent).texts(duplicateOf).number(answers).flag(best != null);
    if (best != null) {
      best.pack(out);
    }
    return out.number(pair).number(pairVersion).toBytes();
  }

  static Head unpack(byte[] bytes) {
    Unpacker in = Unpacker.stamped(bytes);
    var head = new Head();
    head.question = in.flag() ? Question.unpack(in) : null;
    head.questionContent = in.number();
    head.duplicateOf.addAll(in.texts());
    head.answers = in.smallNumber();
    head.best = in.flag() ? Candidate.unpack(in) : null;
    head.pair = in.number();
    head.pairVersion = in.number();
    return head;
  }
}
