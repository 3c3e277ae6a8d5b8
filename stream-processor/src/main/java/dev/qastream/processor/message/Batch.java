package dev.qastream.processor.message;

import dev.qastream.formats.row.Table;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Message.Duplicate;
import dev.qastream.processor.message.Message.Edit;
import dev.qastream.processor.message.Message.Recall;
import dev.qastream.processor.message.Message.Recalled;
import dev.qastream.processor.message.Message.Removal;
import dev.qastream.processor.message.Message.Retraction;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Message.Sweep;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.ArrayList;
import java.util.List;

/**
 * One record of an internal topic: the messages that one chunk caused for one partition. Kafka
 * Streams costs more per record than a row does to parse, so rows do not travel alone.
 */
public record Batch(Origin origin, List<Message> messages) {

  public static Batch unpack(byte[] bytes) {
    Unpacker in = Unpacker.stamped(bytes);
    Origin origin = Origin.unpack(in);
    List<Message> messages = new ArrayList<>();
    while (in.hasMore()) {
      messages.add(unpackMessage(in));
    }
    return new Batch(origin, messages);
  }

  static Packer begin(Origin origin) {
    Packer out = Packer.stamped(16 * 1024);
    origin.pack(out);
    return out;
  }

  static void append(Message message, Packer out) {
    if (message instanceof Sighting m) {
      out.number('S').text(m.table().label()).text(m.site()).text(m.id());
      m.fields().pack(out);
      out.flag(m.deleted()).number(m.line()).number(m.endLine());
    } else if (message instanceof Edit m) {
      out.number('E').text(m.threadId()).text(m.site()).text(m.id());
      m.fields().pack(out);
      out.number(m.line()).number(m.endLine()).bytes(m.carried());
    } else if (message instanceof Retraction m) {
      out.number('T').text(m.id());
    } else if (message instanceof Sweep m) {
      out.number('W').number(m.partition()).text(m.mode().name());
      out.text(m.table().label()).text(m.site()).text(m.from());
    } else if (message instanceof Recall m) {
      out.number('R').text(m.threadId()).text(m.site()).text(m.id());
    } else if (message instanceof Recalled m) {
      out.number('B').text(m.site()).text(m.id()).bytes(m.stored());
    } else if (message instanceof Removal m) {
      out.number('X').text(m.threadId()).text(m.id()).bytes(m.carried());
    } else if (message instanceof Duplicate m) {
      out.number('D').text(m.threadId()).text(m.originalId()).flag(m.holds());
    } else {
      ((Counts) message).tally().pack(out.number('C'));
    }
  }

  private static Message unpackMessage(Unpacker in) {
    int kind = in.smallNumber();
    return switch (kind) {
      case 'S' ->
          new Sighting(
              Table.ofLabel(in.text()),
              in.text(),
              in.text(),
              Patch.unpack(in),
              in.flag(),
              in.number(),
              in.number());
      case 'E' ->
          new Edit(
              in.text(),
              in.text(),
              in.text(),
              Patch.unpack(in),
              in.number(),
              in.number(),
              in.optionalBytes());
      case 'T' -> new Retraction(in.text());
      case 'W' ->
          new Sweep(
              in.smallNumber(),
              Sweep.Mode.valueOf(in.text()),
              Table.ofLabel(in.text()),
              in.text(),
              in.text());
      case 'R' -> new Recall(in.text(), in.text(), in.text());
      case 'B' -> new Recalled(in.text(), in.text(), in.optionalBytes());
      case 'X' -> new Removal(in.text(), in.text(), in.optionalBytes());
      case 'D' -> new Duplicate(in.text(), in.text(), in.flag());
      case 'C' -> new Counts(Tally.unpack(in));
      default -> throw new IllegalArgumentException("no message is of kind " + kind);
    };
  }
}
