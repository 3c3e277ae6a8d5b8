package dev.qastream.producer.files;

/** Stands for the first {@code length} bytes of a file, as they are stored. */
public record Fingerprint(long length, String hash) {}
