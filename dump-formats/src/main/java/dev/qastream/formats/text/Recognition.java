package dev.qastream.formats.text;

import dev.qastream.formats.text.line.Repair;
import dev.qastream.formats.text.technology.Lexicon;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** Tells by its beginning which shape a text has, if any. Each shape needs evidence for it. */
final class Recognition {
  private static final Pattern DOCUMENT_NAME =
      Pattern.compile(
          "(readme|licen[cs]e|copying|notice|changelog|changes|news|todo|authors|install)([-_.].*)?"
              + "|.*\\.(md|rst|html?|log)",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern ASKER = Pattern.compile("\\b(I|[Mm]y|i|[Ww]e)[ '’]|\\?(\\s|$)");
  private static final Pattern QUESTION_TITLE =
      Pattern.compile("\\?|^(How|Why|What|When|Where|Which|Is|Can|Does|Should) ");
  private static final Pattern ADVICE =
      Pattern.compile(
          "\\b(I|i|you|your|use|using|try|can|should|need|because|instead|works?|just|here)\\b",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern DOCUMENT_MARKUP =
      Pattern.compile("^(#{1,4} [A-Za-z][^;{}]{0,60}|={3,}|-{3,})\\s*$");
  private static final Pattern LOG_ENTRY =
      Pattern.compile(
          "^.{0,40}?(\\d\\d:\\d\\d:\\d\\d|\\d{4}[-/]\\d\\d[-/]\\d\\d)"
              + "|^\\W{0,2}(TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL)\\b|^\\[ *\\d+\\.\\d+]"
              + "|^\\s*at [\\w$.]+\\(");
  private static final Pattern LEGAL =
      Pattern.compile(
          "\\b(licen[cs](e[ds]?|or|ee)|copyright|warrant(y|ies)|liab(le|ility)|hereby|redistribut\\w+"
              + "|merchantability|sublicense|terms and conditions)\\b",
          Pattern.CASE_INSENSITIVE);

  /** Of a longer line, patterns see only so much. */
  private static final int LONGEST = 600;

  private final boolean namedAsDocument;
  private final List<String> lines;
  private final List<String> filled;

  Recognition(String name, String text) {
    namedAsDocument = DOCUMENT_NAME.matcher(name).matches();
    lines = Lines.of(text.strip()).stream().map(Recognition::shorten).toList();
    filled = lines.stream().filter(line -> !line.isBlank()).toList();
  }

  Optional<Section> section(Supplier<TextModel> model) {
    if (filled.isEmpty()) {
      return Optional.empty();
    }
    if (isTranscript()) {
      return Optional.of(TranscriptPlanner.sectionOf(lines));
    }
    if (share(filled, LOG_ENTRY.asPredicate()) > 0.5 || isDocument()) {
      return Optional.empty();
    }
    if (isPages()) {
      return Optional.of(Section.PAGES);
    }
    return isStream(model.get().repair()) ? Optional.of(Section.STREAM) : Optional.empty();
  }

  /** A chunk may begin in the middle of a post, but a manual with a few questions is no chunk. */
  private boolean isTranscript() {
    Predicate<String> question = line -> TranscriptPlanner.isMarked(line, 'Q');
    Predicate<String> answer = line -> TranscriptPlanner.isMarked(line, 'A');
    List<String> before = filled.stream().takeWhile(question.or(answer).negate()).toList();
    if (before.isEmpty()) {
      return true;
    }
    long pairs =
        Math.min(filled.stream().filter(question).count(), filled.stream().filter(answer).count());
    boolean throughout = pairs >= 3 && pairs * 150 >= filled.size();
    return !isDocument()
        && ((pairs > 0 && before.size() <= 2 && pairs * 150 >= filled.size())
            || (throughout && before.size() * 4 < filled.size()));
  }

  /** Headings that stand apart are markup; one amid other lines may be a comment in code. */
  private boolean isDocument() {
    int headings = 0;
    for (int i = 0; i + 1 < lines.size(); i++) {
      boolean apart = i == 0 || lines.get(i + 1).isBlank();
      headings += apart && DOCUMENT_MARKUP.matcher(lines.get(i)).matches() ? 1 : 0;
    }
    return namedAsDocument
        || headings * 100 > filled.size()
        || (lines.size() < 100 && DOCUMENT_MARKUP.matcher(lines.get(0)).matches());
  }

  /** Manuals have titles too, but under them nobody speaks of their own trouble. */
  private boolean isPages() {
    Paragraphs paragraphs = new Paragraphs(lines);
    boolean signed = paragraphs.isTaggedTitle(0);
    int threads = 0;
    int asked = 0;
    boolean titlesExpected = true;
    for (int index = 0; index < paragraphs.count(); index++) {
      if (paragraphs.isHeading(index)) {
        signed = true;
        titlesExpected = true;
      } else if (paragraphs.isText(index + 1)
          && (titlesExpected ? paragraphs.couldBeTitle(index) : paragraphs.isTaggedTitle(index))) {
        boolean tagged = paragraphs.isTaggedTitle(index);
        titlesExpected = !(tagged && (index == 0 || paragraphs.leadsPage(index)));
        boolean asks = signed && isQuestionTitle(paragraphs.lines(index).get(0));
        threads++;
        index++;
        asked += asks || paragraphs.lines(index).stream().anyMatch(ASKER.asPredicate()) ? 1 : 0;
      }
    }
    if (signed) {
      return asked > 0 && asked * 2 >= threads;
    }
    return threads >= 2 && asked >= 0.7 * threads && paragraphs.count() <= 2 * threads + 2;
  }

  private static boolean isQuestionTitle(String title) {
    String tag = Paragraphs.tagOf(title);
    return QUESTION_TITLE.matcher(title).find()
        || (tag != null && Lexicon.bundled().named(tag) != null);
  }

  /** Scraping leaves no blank lines and no wrapping, and answers give advice in sentences. */
  private boolean isStream(Repair repair) {
    if ((lines.size() - filled.size()) * 25 > lines.size()) {
      return false;
    }
    Repair.Kind[] kinds = repair.kinds(filled);
    List<String> prose = new ArrayList<>();
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] == Repair.Kind.PROSE || kinds[i] == Repair.Kind.CONTINUATION) {
        prose.add(filled.get(i));
      }
    }
    long advice = prose.stream().filter(ADVICE.asPredicate()).count();
    return advice * 200 >= filled.size()
        && advice * 8 >= prose.size()
        && share(prose, LEGAL.asPredicate()) < 0.15
        && (prose.size() < 20 || share(prose, Recognition::looksWrapped) < 0.5);
  }

  private static boolean looksWrapped(String line) {
    return line.length() >= 55
        && line.length() <= 82
        && Character.isLetter(line.charAt(line.length() - 1));
  }

  private static double share(List<String> lines, Predicate<String> test) {
    return lines.stream().filter(test).count() / (double) Math.max(1, lines.size());
  }

  private static String shorten(String line) {
    return line.length() > LONGEST ? line.substring(0, LONGEST) : line;
  }
}
