package dev.qastream.formats.input;

import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;

/** Puts the failures of files, whose messages are often a bare path, into words. */
final class Causes {
  private Causes() {}

  static String describe(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    return failure.getMessage() == null ? failure.getClass().getSimpleName() : failure.getMessage();
  }
}
