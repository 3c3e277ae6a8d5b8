package dev.qastream.console.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.io.UncheckedIOException;

/** Writes a value as the body of a reply that nobody may cache. */
final class JsonReply {
  static final String MEDIA_TYPE = "application/json; charset=utf-8";

  private static final ObjectMapper JSON = new ObjectMapper();

  private JsonReply() {}

  static void send(Context http, Object value) {
    http.header(Header.CACHE_CONTROL, "no-store").contentType(MEDIA_TYPE).result(encode(value));
  }

  static byte[] encode(Object value) {
    try {
      return JSON.writeValueAsBytes(value);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
