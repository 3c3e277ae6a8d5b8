// Follows topics from their beginning, and prints each event as a line of JSON.

import { AvroDeserializer, SchemaRegistryClient, SerdeType } from "@confluentinc/schemaregistry";
import kafkajs from "kafkajs";
import lz4 from "lz4-napi";

const { CompressionCodecs, CompressionTypes, Kafka, logLevel } = kafkajs;

const [broker, registryUrl, ...topics] = process.argv.slice(2);
if (topics.length === 0) {
  console.error("usage: node subscribe.js KAFKA REGISTRY_URL TOPIC...");
  process.exit(2);
}

// The topics are compressed with LZ4, for which KafkaJS has no codec of its own.
CompressionCodecs[CompressionTypes.LZ4] = () => ({ decompress: lz4.decompressFrame });

const registry = new SchemaRegistryClient({ baseURLs: [registryUrl] });
const avro = new AvroDeserializer(registry, SerdeType.VALUE, {});
const consumer = new Kafka({ brokers: [broker], logLevel: logLevel.ERROR }).consumer({
  groupId: `${topics[0]}-example-javascript`,
  readUncommitted: false,
});

await consumer.connect();
await consumer.subscribe({ topics, fromBeginning: true });
await consumer.run({
  async eachMessage({ topic, message }) {
    // A null value is a tombstone: what the key named is gone.
    const value = message.value && (await avro.deserialize(topic, message.value));
    console.log(JSON.stringify({ topic, key: message.key?.toString(), value }, bytesAsText));
  },
});

for (const signal of ["SIGINT", "SIGTERM"]) {
  process.once(signal, () => consumer.disconnect().finally(() => process.exit()));
}

function bytesAsText(name, value) {
  return Buffer.isBuffer(this[name]) ? this[name].toString() : value;
}
