package dev.qastream.formats;

import org.jspecify.annotations.Nullable;

/**
 * Whole records of a source, with all that is needed to parse them on another machine.
 *
 * @param format the name of the format that cut it
 * @param context what its parser needs besides the data, such as a header row
 * @param line the line of the file on which the data begins, from 1
 * @param data UTF-8, whatever the source's encoding
 * @param fault set when one record could not be passed on whole; the data is then its beginning
 */
public record Slice(
    String format, String context, long line, byte[] data, @Nullable String fault) {}
