package dev.qastream.schemas;

import java.util.Optional;
import org.apache.avro.Schema;

/**
 * What the serdes need of a schema registry. Implementations are thread-safe. Both calls block, and
 * throw {@link RegistryUnavailableException} when trying again may help and {@link
 * RegistryRefusedException} when it cannot.
 */
public interface SchemaRegistry {
  /** Returns the schema's id, registering the schema under the subject if it is new there. */
  int register(String subject, Schema schema);

  /** Returns the schema with this id, or nothing if the registry knows no such Avro schema. */
  Optional<Schema> find(int id);
}
