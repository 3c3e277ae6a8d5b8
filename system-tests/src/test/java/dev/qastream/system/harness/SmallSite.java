package dev.qastream.system.harness;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A site of made-up threads, for tests that care where the pipeline runs and not what it reads.
 * Thread {@code n} is question {@code 2n - 1} and its accepted answer {@code 2n}, which alone holds
 * the word {@code needle<n>}.
 */
public record SmallSite(String host, int threads) {
  private static final String THREAD =
      """
      <row Id="%1$d" PostTypeId="1" AcceptedAnswerId="%2$d" CreationDate="2020-01-02T03:04:05.000" \
      Score="1" Title="Why does job %3$d stall?" Tags="|java|" Body="&lt;p&gt;It stalls.&lt;/p&gt;" />
      <row Id="%2$d" PostTypeId="2" ParentId="%1$d" CreationDate="2020-01-02T04:04:05.000" \
      Score="2" Body="&lt;p&gt;Flush the needle%3$d first.&lt;/p&gt;" />
      """;

  /** Writes {@code <host>/Posts.xml} below the folder, and returns the site's folder. */
  public Path writeTo(Path folder) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<posts>\n");
    for (int n = 1; n <= threads; n++) {
      xml.append(THREAD.formatted(2 * n - 1, 2 * n, n));
    }
    try {
      Path site = Files.createDirectories(folder.resolve(host));
      Files.writeString(site.resolve("Posts.xml"), xml.append("</posts>\n"));
      return site;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The main job: loads the site, and checks its receipt and that search finds it. */
  public void loadAndFind(Qastream qastream, Path folder) {
    checkReceipt(qastream.run("ingest", "--wait", "--json", writeTo(folder)));
    find(qastream);
  }

  public void checkReceipt(Result ingest) {
    JsonNode receipt = ingest.succeeded().json();
    assertThat(receipt.path("read").asInt()).isEqualTo(2 * threads);
    assertThat(receipt.path("created").asInt()).isEqualTo(2 * threads);
  }

  /** Checks that the last answer is found, with its question's title. */
  public void find(Qastream qastream) {
    JsonNode reply = qastream.run("search", "--json", query()).succeeded().json();
    assertThat(reply.at("/hits/0/id").asText()).isEqualTo(host + "/" + 2 * threads);
    assertThat(reply.at("/hits/0/title").asText()).isEqualTo("Why does job " + threads + " stall?");
  }

  public String query() {
    return "needle" + threads;
  }
}
