# A fleet with its broker and dashboards. See docs/operations.md.
#
#   export BROKER_PASSWORD=... GRAFANA_PASSWORD=... BROKERCUT_TOKEN=...
#   docker compose up --detach --scale peer=4

x-brokercut: &brokercut
  # No image tag: services that build the same one race for it. They share their layers all the same.
  build: { context: ., dockerfile: infra/Dockerfile }
  read_only: true
  tmpfs: [/tmp]
  environment: &environment
    BROKERCUT_BROKER: amqp://${BROKER_USER:-brokercut}:${BROKER_PASSWORD:?set BROKER_PASSWORD, in letters and digits}@rabbitmq
    OTEL_EXPORTER_OTLP_ENDPOINT: http://tempo:4317
  depends_on:
    rabbitmq: { condition: service_healthy }

services:
  rabbitmq:
    image: rabbitmq:4.4.1-management # The image has the Prometheus plugin on.
    hostname: rabbitmq # The data in the volume is filed under this name.
    restart: unless-stopped
    environment:
      RABBITMQ_DEFAULT_USER: ${BROKER_USER:-brokercut}
      RABBITMQ_DEFAULT_PASS: ${BROKER_PASSWORD:?set BROKER_PASSWORD, in letters and digits}
    ports: ["127.0.0.1:5672:5672", "127.0.0.1:15672:15672"]
    volumes: ["rabbitmq:/var/lib/rabbitmq"]
    stop_grace_period: 30s
    ulimits: { nofile: { soft: 65536, hard: 65536 } } # Docker's default may be 1,024.
    healthcheck:
      # Not rabbitmq-diagnostics: run as root at the first start, it can write a cookie that the server cannot read.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/5672"]
      interval: 5s
      start_period: 60s

  peer:
    <<: *brokercut
    command: [peer, --threads, "${PEER_THREADS:-1}", --urls, "http://0.0.0.0:9464"]
    restart: unless-stopped
    stop_grace_period: 15s # Handing work back takes at most 7 s, even with the broker away.
    healthcheck:
      # The image has no curl.
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/9464 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '200 OK' <&3"]
      interval: 10s
      start_period: 20s

  web:
    <<: *brokercut
    command: [serve, --urls, "http://0.0.0.0:8080"]
    restart: unless-stopped
    environment:
      <<: *environment
      BROKERCUT_TOKEN: ${BROKERCUT_TOKEN:?set BROKERCUT_TOKEN}
      BROKERCUT_DATA: /home/app/data
    volumes: ["workshop:/home/app"] # A new volume takes this folder's owner, who is the image's user.
    ports: ["127.0.0.1:8080:8080"]
    healthcheck:
      test: [CMD, bash, -c, "exec 3<>/dev/tcp/127.0.0.1/8080 && printf 'GET /health/ready HTTP/1.0\\r\\n\\r\\n' >&3 && grep -q '200 OK' <&3"]
      interval: 10s
      start_period: 20s

  client:
    <<: *brokercut
    profiles: [client]
    user: ${CLIENT_USER:-app}
    working_dir: /work
    volumes: [".:/work"]
    command: [jobs, list]

  prometheus:
    image: prom/prometheus:v3.13.5 # The long-term series.
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    volumes: ["./infra/prometheus:/etc/prometheus:ro", "prometheus:/prometheus"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:9090/-/ready"]
      interval: 10s

  tempo: # The image has no shell or client to run a health check with.
    image: grafana/tempo:2.10.8
    restart: unless-stopped
    command: [-config.file=/etc/tempo.yml]
    volumes: ["./infra/tempo.yml:/etc/tempo.yml:ro", "tempo:/var/tempo"]

  grafana:
    image: grafana/grafana:13.3.1
    restart: unless-stopped
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?set GRAFANA_PASSWORD}
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/fleet.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
      GF_ANALYTICS_CHECK_FOR_UPDATES: "false"
    ports: ["127.0.0.1:3000:3000"]
    volumes: ["./grafana/provisioning:/etc/grafana/provisioning:ro", "./grafana/dashboards:/etc/grafana/dashboards:ro"]
    healthcheck:
      test: [CMD, wget, -q, --spider, "http://127.0.0.1:3000/api/health"]
      interval: 10s
      start_period: 60s

volumes:
  rabbitmq:
  workshop:
  prometheus:
  tempo:
