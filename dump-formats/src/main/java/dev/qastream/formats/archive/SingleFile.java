package dev.qastream.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A plain or compressed file. */
final class SingleFile implements Container {
  private final Closeable resource;
  private @Nullable Member member;

  SingleFile(Member member, Closeable resource) {
    this.member = member;
    this.resource = resource;
  }

  @Override
  public @Nullable Member next() {
    Member only = member;
    member = null;
    return only;
  }

  @Override
  public void close() throws IOException {
    resource.close();
  }
}
