package dev.qastream.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all kinds of archive share: members are decoded aside, and hidden ones are left out. */
final class Archive implements Container {
  private final Container members;
  private final Closeable resource;
  private final List<ReadAhead> decoders = new ArrayList<>();

  /**
   * @param members gives streams that may be closed without closing the archive
   */
  Archive(Container members, Closeable resource) {
    this.members = members;
    this.resource = resource;
  }

  @Override
  public @Nullable Member next() throws IOException {
    for (ReadAhead decoder : decoders) {
      decoder.finish();
    }
    decoders.clear();
    Member member = nextVisible();
    if (member == null) {
      return null;
    }
    return new Member(
        member.name(), true, member.size(), member.crc(), -1, null, () -> open(member));
  }

  @Override
  public void close() throws IOException {
    decoders.forEach(ReadAhead::close);
    try (resource) {
      members.close();
    }
  }

  private InputStream open(Member member) {
    ReadAhead decoder = new ReadAhead(() -> Containers.unpackMember(member.content().open()));
    decoders.add(decoder);
    return decoder;
  }

  private @Nullable Member nextVisible() throws IOException {
    try {
      Member member = members.next();
      while (member != null && isHidden(String.valueOf(member.name()))) {
        member = members.next();
      }
      return member;
    } catch (IOException | RuntimeException e) {
      throw new DamagedArchiveException(e);
    }
  }

  private static boolean isHidden(String name) {
    return name.startsWith(".", name.lastIndexOf('/') + 1) || name.startsWith("__MACOSX/");
  }
}
