package dev.qastream.formats.archive;

import java.io.EOFException;
import java.io.IOException;
import org.apache.commons.compress.MemoryLimitException;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.zip.UnsupportedZipFeatureException;

/** A decoder's failure, whose own message is often empty or cryptic, in a user's words. */
final class DamagedArchiveException extends IOException {
  private static final long serialVersionUID = 1;

  DamagedArchiveException(Throwable cause) {
    super(describe(cause), cause);
  }

  private static String describe(Throwable cause) {
    if (cause instanceof DamagedArchiveException) {
      return String.valueOf(cause.getMessage());
    }
    if (cause instanceof EOFException) {
      return "the archive is cut short; download it again";
    }
    if (cause instanceof PasswordRequiredException) {
      return "the archive is encrypted; unpack it first";
    }
    String detail =
        cause.getMessage() == null ? cause.getClass().getSimpleName() : cause.getMessage();
    if (cause instanceof UnsupportedZipFeatureException || cause instanceof LinkageError) {
      return "the archive cannot be unpacked here (" + detail + "); unpack it first";
    }
    if (cause instanceof MemoryLimitException
        || cause instanceof org.tukaani.xz.MemoryLimitException
        || cause instanceof OutOfMemoryError) {
      return "the archive needs more memory than there is (" + detail + "); unpack it first";
    }
    return "the archive is corrupt or cut short (" + detail + "); download it again";
  }
}
