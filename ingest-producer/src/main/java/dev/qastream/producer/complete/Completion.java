package dev.qastream.producer.complete;

import static dev.qastream.producer.report.ReceiptText.number;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.qastream.formats.row.Table;
import dev.qastream.producer.load.LoadOptions;
import dev.qastream.producer.receipt.Outcome;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** Deletes what a whole dump lacks, unless there is a doubt that it is whole. For one run. */
public final class Completion {
  /** More than one in so many records is deleted only with consent. */
  private static final int UNASKED_SHARE = 5;

  private final Pipeline pipeline;
  private final boolean asOfGiven;
  private final Consent consent;
  private final List<Outcome> outcomes;

  /**
   * @param outcomes of all sources of the run, processed
   */
  public Completion(Pipeline pipeline, boolean asOfGiven, Consent consent, List<Outcome> outcomes) {
    this.pipeline = pipeline;
    this.asOfGiven = asOfGiven;
    this.consent = consent;
    this.outcomes = new ArrayList<>(outcomes);
  }

  /** Returns false if deletions were left undone for a cause other than damage in a source. */
  public boolean run() {
    Map<String, List<Outcome>> sites = group(outcomes, Progress::getSite);
    sites.remove(LoadOptions.UNKNOWN_SITE);
    if (sites.isEmpty()) {
      pipeline.note("nothing deleted: --complete found no dump of a site; give --site HOST");
      return false;
    }
    boolean done = true;
    for (var site : sites.entrySet()) {
      done &= complete(site.getKey(), site.getValue());
    }
    return done;
  }

  /** The outcomes, with the deletions counted in. */
  public List<Outcome> outcomes() {
    return List.copyOf(outcomes);
  }

  private boolean complete(String site, List<Outcome> sources) {
    Optional<Outcome> damaged = sources.stream().filter(Outcome::isDamaged).findFirst();
    if (damaged.isPresent()) {
      boolean cut = damaged.get().progress().getProblem() != null;
      pipeline.note(
          "nothing deleted from %s: %s %s"
              .formatted(
                  site,
                  damaged.get().delivery().file(),
                  cut ? "was cut short" : "has rejected records"));
      return true;
    }
    Map<String, List<Outcome>> tables = group(sources, Progress::getTable);
    List<Outcome> posts = tables.remove(Table.POSTS.label());
    if (posts != null && !sweep(site, posts)) {
      return false;
    }
    boolean others = true;
    for (List<Outcome> table : tables.values()) {
      others &= sweep(site, table);
    }
    // A dump is about its posts: comments, users or links that stay do not fail it.
    return posts != null || others;
  }

  private boolean sweep(String site, List<Outcome> sources) {
    var table = new WholeTable(pipeline, sources, asOfGiven);
    Receipt survey = table.instruct(ChunkKind.survey);
    if (survey.getMissing() * UNASKED_SHARE > survey.getSurveyed()) {
      String deletion =
          "%s of the %s %s of %s"
              .formatted(
                  number(survey.getMissing()), number(survey.getSurveyed()), table.name(), site);
      if (!consent.allows(deletion)) {
        pipeline.note(
            "not deleting " + deletion + ", which is more than a fifth; add --yes to confirm");
        return false;
      }
    }
    long deleted = table.instruct(ChunkKind.sweep).getDeleted() - survey.getDeleted();
    outcomes.set(outcomes.indexOf(table.first()), table.first().plusDeleted(deleted));
    return true;
  }

  private static Map<String, List<Outcome>> group(
      List<Outcome> sources, Function<Progress, String> key) {
    return sources.stream()
        .collect(groupingBy(outcome -> key.apply(outcome.progress()), TreeMap::new, toList()));
  }
}
