package dev.qastream.formats.row;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that one record states. A field stated as null clears what was known; a field that is
 * not stated, as when an export lacks the column, leaves it alone.
 */
public final class Fields {
  private final Map<Field, @Nullable Object> values = new EnumMap<>(Field.class);

  public Fields set(Field field, @Nullable Object value) {
    if (value != null && !field.type().isInstance(value)) {
      throw new IllegalArgumentException(field + " takes a " + field.type().getSimpleName());
    }
    values.put(field, value);
    return this;
  }

  public boolean states(Field field) {
    return values.containsKey(field);
  }

  public @Nullable Object get(Field field) {
    return values.get(field);
  }

  public <T> @Nullable T get(Field field, Class<T> type) {
    return type.cast(values.get(field));
  }

  public Set<Field> stated() {
    return Collections.unmodifiableSet(values.keySet());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Fields fields && values.equals(fields.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
