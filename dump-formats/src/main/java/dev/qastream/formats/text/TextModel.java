package dev.qastream.formats.text;

import dev.qastream.formats.text.boundary.EvidenceReader;
import dev.qastream.formats.text.boundary.Splitter;
import dev.qastream.formats.text.boundary.Terms;
import dev.qastream.formats.text.line.LineModel;
import dev.qastream.formats.text.line.Repair;
import dev.qastream.formats.text.model.Bundled;
import dev.qastream.formats.text.model.Network;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** All that was learned about the structure of plain text. Both parts share one line model. */
public record TextModel(Splitter splitter, Repair repair) {
  public static final String FILE = "structure.bin";

  /** Read from the jar when first asked for. */
  public static TextModel bundled() {
    return Holder.BUNDLED;
  }

  public void write(DataOutput out) throws IOException {
    repair.lineModel().write(out);
    splitter.reader().terms().write(out);
    writeRounds(out, splitter.streamRounds());
    writeRounds(out, splitter.threadRounds());
    splitter.handover().write(out);
    repair.code().write(out);
    repair.join().write(out);
  }

  private static TextModel read(DataInput in) throws IOException {
    LineModel lineModel = LineModel.read(in);
    EvidenceReader reader = new EvidenceReader(lineModel, Terms.read(in));
    return new TextModel(
        new Splitter(reader, readRounds(in), readRounds(in), Network.read(in)),
        new Repair(lineModel, Network.read(in), Network.read(in)));
  }

  private static List<Network> readRounds(DataInput in) throws IOException {
    List<Network> rounds = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      rounds.add(Network.read(in));
    }
    return List.copyOf(rounds);
  }

  private static void writeRounds(DataOutput out, List<Network> rounds) throws IOException {
    out.writeInt(rounds.size());
    for (Network round : rounds) {
      round.write(out);
    }
  }

  private static final class Holder {
    private static final TextModel BUNDLED = Bundled.read(TextModel.class, FILE, TextModel::read);
  }
}
