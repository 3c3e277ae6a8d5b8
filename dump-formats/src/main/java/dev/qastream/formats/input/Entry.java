package dev.qastream.formats.input;

import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.archive.Member;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** A file, or a file in an archive. Nothing of it is decoded until it is opened. */
public final class Entry {
  private final Origin origin;
  private final Member member;
  private final ReadOptions options;

  Entry(Origin origin, Member member, ReadOptions options) {
    this.origin = origin;
    this.member = member;
    this.options = options;
  }

  /** The path as it was given; inside an archive, {@code <archive>!/<entry>}. */
  public String file() {
    return member.name() == null ? origin.label() : origin.label() + "!/" + member.name();
  }

  /** The host name in the nearest name that has one: the entry's, the file's or a folder's. */
  public @Nullable String site() {
    return origin.site(member.name());
  }

  /** Whether it is in an archive named as the official ones are: a table of a whole site. */
  public boolean official() {
    return member.name() != null && origin.namedLikeOfficialArchive();
  }

  /** Whether it is compressed or in an archive, and so cannot be followed as it grows. */
  public boolean packed() {
    return member.packed();
  }

  /** The unpacked size, where the file system or the archive's directory gives it. */
  public OptionalLong size() {
    return known(member.size());
  }

  /** The CRC-32 of the unpacked content, where the archive's directory gives it (7z, zip). */
  public OptionalLong crc() {
    return known(member.crc());
  }

  /** What {@link SliceReader#bytesRead()} counts up to: the size, else the compressed size. */
  public OptionalLong bytesTotal() {
    return known(member.size() >= 0 ? member.size() : member.compressedSize());
  }

  /**
   * Detects the encoding, format and table.
   *
   * @return empty for a table that qastream does not use, and for an empty file
   * @throws UnreadableException with a message that names the file; later entries can still be read
   */
  public Optional<Source> open() throws UnreadableException {
    try {
      return Detection.open(member, origin.baseName(member.name()), options);
    } catch (IOException e) {
      throw new UnreadableException(file() + ": " + Causes.describe(e), e);
    }
  }

  private static OptionalLong known(long value) {
    return value < 0 ? OptionalLong.empty() : OptionalLong.of(value);
  }
}
