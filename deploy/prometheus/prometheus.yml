global:
  scrape_interval: 10s
  evaluation_interval: 10s

rule_files:
  - alerts.yml

scrape_configs:
  # The services of docker-compose.yml. For `qastream up`, the one target is the console's address.
  - job_name: qastream
    static_configs:
      - targets: ["producer:9464", "processor:9464", "indexer:9464", "console:9464"]
