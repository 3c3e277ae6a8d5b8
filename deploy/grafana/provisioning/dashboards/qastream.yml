apiVersion: 1
providers:
  - name: qastream
    type: file
    options:
      path: /etc/grafana/dashboards
