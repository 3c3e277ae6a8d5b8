# The pipeline on one machine, a container a service. docs/deployment.md says how to use it.
# Nothing here asks for credentials, so every port is published on loopback only.

x-health: &health
  interval: 10s
  timeout: 10s
  retries: 12
  start_period: 30s

x-settings: &settings
  QASTREAM_KAFKA: kafka:19092
  QASTREAM_REGISTRY: http://registry:8081
  QASTREAM_OPENSEARCH: http://opensearch:9200
  QASTREAM_METRICS_HOST: 0.0.0.0
  QASTREAM_METRICS_PORT: "9464"
  QASTREAM_LOG_FORMAT: json
  QASTREAM_LOG_LEVEL: info
  QASTREAM_JAVA_OPTS: -Xmx768m

x-qastream: &qastream
  build: .
  restart: unless-stopped
  stop_grace_period: 1m
  environment: *settings
  # Containers that share a home take a numbered slot each, so services can be scaled.
  volumes:
    - home:/var/lib/qastream
  depends_on:
    kafka:
      condition: service_healthy
    registry:
      condition: service_healthy
    opensearch:
      condition: service_healthy
  healthcheck:
    <<: *health
    test: ["CMD", "curl", "-fsS", "http://127.0.0.1:9464/health/ready"]

services:
  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    ports:
      - 127.0.0.1:9092:9092
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: SERVICES://0.0.0.0:19092,HOST://0.0.0.0:9092,CONTROLLER://127.0.0.1:19093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:19093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
      KAFKA_OFFSETS_RETENTION_MINUTES: "5256000"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "4"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_NUM_PARTITIONS: "4"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      <<: *health
      test: ["CMD", "/opt/kafka/bin/kafka-cluster.sh", "cluster-id", "--bootstrap-server", "kafka:19092"]

  registry:
    image: confluentinc/cp-schema-registry:7.9.2
    restart: unless-stopped
    ports:
      - 127.0.0.1:8081:8081
    environment:
      SCHEMA_REGISTRY_HOST_NAME: registry
      SCHEMA_REGISTRY_LISTENERS: http://0.0.0.0:8081
      SCHEMA_REGISTRY_KAFKASTORE_BOOTSTRAP_SERVERS: PLAINTEXT://kafka:19092
    depends_on:
      kafka:
        condition: service_healthy
    healthcheck:
      <<: *health
      test: ["CMD", "curl", "-fsS", "http://127.0.0.1:8081/subjects"]

  opensearch:
    image: opensearchproject/opensearch:2.19.4
    restart: unless-stopped
    ports:
      - 127.0.0.1:9200:9200
    environment:
      discovery.type: single-node
      action.auto_create_index: "false"
      DISABLE_INSTALL_DEMO_CONFIG: "true"
      DISABLE_SECURITY_PLUGIN: "true"
      OPENSEARCH_JAVA_OPTS: -Xms1g -Xmx1g
    volumes:
      - opensearch:/usr/share/opensearch/data
    healthcheck:
      <<: *health
      test: ["CMD", "curl", "-fsS", "http://127.0.0.1:9200/_cluster/health?wait_for_status=yellow&timeout=5s"]

  producer:
    <<: *qastream
    command: ["ingest", "--watch", "/inbox"]
    volumes:
      - home:/var/lib/qastream
      - ${INBOX:-./inbox}:/inbox:ro

  processor:
    <<: *qastream
    command: ["up", "--only", "processor"]

  indexer:
    <<: *qastream
    command: ["up", "--only", "indexer"]

  console:
    <<: *qastream
    command: ["up", "--only", "console"]
    ports:
      - 127.0.0.1:8080:8080
    environment:
      <<: *settings
      QASTREAM_CONSOLE_HOST: 0.0.0.0
      QASTREAM_CONSOLE_PORT: "8080"
      # Set QASTREAM_CONSOLE_TOKEN instead before you publish the port beyond loopback.
      QASTREAM_CONSOLE_ALLOW_ANONYMOUS: "true"

  prometheus:
    image: prom/prometheus:v3.5.0
    profiles: [monitoring]
    restart: unless-stopped
    ports:
      - 127.0.0.1:9090:9090
    volumes:
      - ./deploy/prometheus:/etc/prometheus:ro
      - prometheus:/prometheus
    healthcheck:
      <<: *health
      test: ["CMD", "wget", "-qO-", "http://127.0.0.1:9090/-/ready"]

  grafana:
    image: grafana/grafana:12.1.1
    profiles: [monitoring]
    restart: unless-stopped
    ports:
      - 127.0.0.1:3000:3000
    environment:
      GF_AUTH_ANONYMOUS_ENABLED: "true"
    volumes:
      - ./deploy/grafana/provisioning:/etc/grafana/provisioning:ro
      - ./deploy/grafana/dashboards:/etc/grafana/dashboards:ro
      - grafana:/var/lib/grafana
    depends_on:
      prometheus:
        condition: service_healthy
    healthcheck:
      <<: *health
      test: ["CMD", "wget", "-qO-", "http://127.0.0.1:3000/api/health"]

volumes:
  kafka:
  opensearch:
  home:
  prometheus:
  grafana:
