package dev.qastream.system.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the benchmarks of a whole deployment share. */
final class RunOptions {
  @Option(names = "--dump", paramLabel = "FILE", description = "A Posts.xml, one row a line.")
  private @Nullable Path dump;

  @Option(
      names = "--posts",
      paramLabel = "N",
      description = "Without --dump, how many posts to make up (default: ${DEFAULT-VALUE}).")
  private int posts = 400_000;

  @Option(
      names = "--folder",
      paramLabel = "DIR",
      description = "Where to work; needs ten times the dump's size (default: ${DEFAULT-VALUE}).")
  private Path folder = Path.of(System.getProperty("java.io.tmpdir"));

  @Parameters(paramLabel = "OPTION", description = "After --, options for `qastream up`.")
  private List<String> upOptions = List.of();

  Deployment deploy() throws IOException {
    return new Deployment(folder, upOptions);
  }

  Path dump(Deployment deployment) throws IOException {
    if (dump != null) {
      return dump;
    }
    Path generated = deployment.folder().resolve("Posts.xml");
    Corpus.write(generated, posts);
    return generated;
  }
}
