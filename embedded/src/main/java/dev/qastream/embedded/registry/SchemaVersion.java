package dev.qastream.embedded.registry;

/** One version of a subject, with the field names that the API and the log both use. */
record SchemaVersion(String subject, int version, int id, String schema) {}
