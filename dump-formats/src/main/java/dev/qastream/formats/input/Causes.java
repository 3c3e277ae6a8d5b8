package dev.qastream.formats.input;

import java.io.EOFException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import org.apache.commons.compress.PasswordRequiredException;

/** Puts the failures of files and decoders, whose messages are often empty, into words. */
final class Causes {
  private Causes() {}

  static String describe(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof PasswordRequiredException) {
      return "the archive is encrypted; unpack it first";
    }
    if (failure instanceof EOFException) {
      return "the archive is cut short; download it again";
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }
}
