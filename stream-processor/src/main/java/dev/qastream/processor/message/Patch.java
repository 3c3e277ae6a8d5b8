package dev.qastream.processor.message;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stated fields with their values encoded, so that they can be compared and passed on without being
 * decoded. As in {@link Fields}, a field may be stated as null.
 */
public final class Patch {
  private static final List<Field> FIELDS = List.of(Field.values());
  private static final int HTML = 0;
  private static final int MARKDOWN = 1;
  private static final int PLAIN = 2;

  private final Set<Field> stated = EnumSet.noneOf(Field.class);
  private final byte[][] values = new byte[FIELDS.size()][];

  public static Patch of(Fields fields) {
    var patch = new Patch();
    for (Field field : fields.stated()) {
      Object value = fields.get(field);
      patch.put(field, value == null ? null : encode(value));
    }
    return patch;
  }

  public void put(Field field, byte @Nullable [] value) {
    stated.add(field);
    values[field.ordinal()] = value;
  }

  public void putAll(Patch later) {
    later.stated.forEach(field -> put(field, later.raw(field)));
  }

  public Set<Field> stated() {
    return stated;
  }

  public boolean states(Field field) {
    return stated.contains(field);
  }

  public byte @Nullable [] raw(Field field) {
    return values[field.ordinal()];
  }

  public @Nullable String text(Field field) {
    byte[] raw = raw(field);
    return raw == null ? null : new String(raw, UTF_8);
  }

  public List<String> texts(Field field) {
    byte[] raw = raw(field);
    return raw == null ? List.of() : new Unpacker(raw).texts();
  }

  public @Nullable Long number(Field field) {
    byte[] raw = raw(field);
    return raw == null ? null : new Unpacker(raw).number();
  }

  /** The number, held to the range of an int. */
  public @Nullable Integer smallNumber(Field field) {
    Long number = number(field);
    return number == null
        ? null
        : (int) Math.max(Integer.MIN_VALUE, Math.min(Integer.MAX_VALUE, number));
  }

  public @Nullable Instant instant(Field field) {
    Long millis = number(field);
    return millis == null ? null : Instant.ofEpochMilli(millis);
  }

  public @Nullable Boolean flag(Field field) {
    Long number = number(field);
    return number == null ? null : number != 0;
  }

  public @Nullable Body body() {
    byte[] raw = raw(Field.BODY);
    if (raw == null) {
      return null;
    }
    var in = new Unpacker(raw);
    int markup = in.smallNumber();
    if (markup != PLAIN) {
      return markup == HTML ? new Body.Html(in.text()) : new Body.Markdown(in.text());
    }
    List<Body.Part> parts = new ArrayList<>();
    while (in.hasMore()) {
      parts.add(new Body.Part(in.flag(), in.text()));
    }
    return new Body.Plain(parts);
  }

  public void remove(Field field) {
    stated.remove(field);
    values[field.ordinal()] = null;
  }

  public void pack(Packer out) {
    out.number(stated.size());
    for (Field field : stated) {
      out.number(field.ordinal()).bytes(raw(field));
    }
  }

  public static Patch unpack(Unpacker in) {
    var patch = new Patch();
    for (long left = in.number(); left > 0; left--) {
      patch.put(FIELDS.get(in.smallNumber()), in.optionalBytes());
    }
    return patch;
  }

  private static byte[] encode(Object value) {
    if (value instanceof String text) {
      return text.getBytes(UTF_8);
    }
    var out = new Packer(0);
    if (value instanceof Long number) {
      out.number(number);
    } else if (value instanceof Instant instant) {
      out.number(instant.toEpochMilli());
    } else if (value instanceof Boolean flag) {
      out.flag(flag);
    } else if (value instanceof List<?> texts) {
      out.texts(texts);
    } else if (value instanceof Body.Html body) {
      out.number(HTML).text(body.html());
    } else if (value instanceof Body.Markdown body) {
      out.number(MARKDOWN).text(body.markdown());
    } else {
      out.number(PLAIN);
      ((Body.Plain) value).parts().forEach(part -> out.flag(part.code()).text(part.text()));
    }
    return out.toBytes();
  }
}
