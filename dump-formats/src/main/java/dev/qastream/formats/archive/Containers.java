package dev.qastream.formats.archive;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.qastream.formats.Lookahead;
import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import org.apache.commons.compress.PasswordRequiredException;

/** Tells a container by its first bytes, whatever its name. A container closes its input. */
public final class Containers {
  private Containers() {}

  public static Container open(SeekableByteChannel file) throws IOException {
    try {
      Lookahead in = new Lookahead(Channels.newInputStream(file.position(0)), Signature.BYTES);
      Signature signature = Signature.of(in.head());
      return switch (signature) {
        case SEVEN_Z, ZIP, TAR -> new Archive(members(signature, file), file);
        default -> open(in, file.size());
      };
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  public static Container open(InputStream stream) throws IOException {
    // A pipe cannot seek, though the stream on it may try to.
    InputStream unseekable =
        Channels.newInputStream(Channels.newChannel(new BufferedInputStream(stream)));
    return open(new Lookahead(unseekable, Signature.BYTES), -1);
  }

  /** A member that is itself compressed, as a Posts.xml.gz in a tar file is. */
  static InputStream unpackMember(InputStream member) throws IOException {
    Lookahead in = new Lookahead(member, Signature.BYTES);
    Signature signature = Signature.of(in.head());
    return switch (signature) {
      case GZIP, BZIP2, XZ, ZSTD -> Decoders.open(signature, in);
      case SEVEN_Z, ZIP, TAR, PLAIN -> in;
    };
  }

  /** Whether these first bytes are an archive's. */
  public static boolean isArchive(byte[] head) {
    return Signature.of(head) != Signature.PLAIN;
  }

  private static Container open(Lookahead in, long size) throws IOException {
    Signature signature = Signature.of(in.head());
    return switch (signature) {
      case PLAIN -> new SingleFile(new Member(null, false, size, -1, -1, null, () -> in), in);
      case ZIP, TAR -> new Archive(new StreamedMembers(signature, in, null), in);
      case SEVEN_Z -> open(spool(in));
      case GZIP, BZIP2, XZ, ZSTD -> compressed(signature, in, size);
    };
  }

  private static Container compressed(Signature signature, Lookahead packed, long size) {
    Lookahead in =
        new Lookahead(new ReadAhead(() -> Decoders.open(signature, packed)), Signature.BYTES);
    Closeable both =
        () -> {
          in.close();
          packed.close();
        };
    if (Signature.of(in.head()) == Signature.TAR) {
      return new Archive(new StreamedMembers(Signature.TAR, in, null), both);
    }
    return new SingleFile(new Member(null, true, -1, -1, size, packed::count, () -> in), both);
  }

  /** By the archive's directory; where that is lost or damaged, from the front. */
  private static Container members(Signature signature, SeekableByteChannel file)
      throws IOException {
    SeekableByteChannel view = new Unclosed(file);
    try {
      return switch (signature) {
        case SEVEN_Z -> new SevenZMembers(view);
        case ZIP -> ListedMembers.ofZip(view);
        default -> ListedMembers.ofTar(view);
      };
    } catch (PasswordRequiredException e) {
      throw new DamagedArchiveException(e);
    } catch (IOException | RuntimeException e) {
      IOException damage =
          new DamagedArchiveException(new IOException("its directory is missing or damaged", e));
      return signature == Signature.SEVEN_Z
          ? new SevenZSalvage(view, damage)
          : new StreamedMembers(signature, Channels.newInputStream(view.position(0)), damage);
    }
  }

  /** A 7z archive's directory comes last, so a piped one is kept, still packed, in a file. */
  private static SeekableByteChannel spool(InputStream in) throws IOException {
    SeekableByteChannel file =
        Files.newByteChannel(Files.createTempFile("qastream", ".7z"), READ, WRITE, DELETE_ON_CLOSE);
    try (in) {
      in.transferTo(Channels.newOutputStream(file));
      return file;
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }
}
