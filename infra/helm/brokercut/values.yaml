# Build the image from infra/Dockerfile, and push it to a registry of your own.
image:
  repository: brokercut
  tag: "" # The default is the chart's appVersion.
  pullPolicy: IfNotPresent
  pullSecrets: []

broker:
  # The secret that holds the broker's URL. The default is what RabbitMQ's cluster operator makes of rabbitmq-cluster.yaml.
  urlSecret: { name: rabbitmq-default-user, key: connection_string }
  # A secret that is mounted at /etc/brokercut/tls, for a client certificate that the URL names.
  tlsSecret: ""
  # Whether that secret's ca.crt is the authority that signed the broker's certificate.
  trustTlsSecret: false
  # Where the broker's metrics are found: the RabbitmqCluster, its namespace if not the release's, and the URL's virtual host.
  cluster: rabbitmq
  namespace: ""
  virtualHost: /

peer:
  replicas: 2 # Not used with autoscaling.
  threads: 1 # Give each thread a core and 300 MB. A large job needs more memory than that.
  resources:
    requests: { cpu: 1, memory: 512Mi }
    limits: { memory: 1Gi }
  scheduling: {} # Added to the pod's spec: nodeSelector, tolerations, affinity and the like.

server:
  enabled: true
  replicas: 1 # More than one needs storage.enabled: false.
  # The volume for projects, plans and the rack. It outlives the release. Without it, each server forgets them when it
  # stops, which suits a service that only takes jobs.
  storage: { enabled: true, size: 1Gi, className: "" }
  tokenSecret: { name: brokercut, key: token }
  arguments: [] # More options of brokercut serve, such as [--max-running, "100"].
  resources:
    requests: { cpu: 100m, memory: 256Mi }
    limits: { memory: 1Gi }
  scheduling: {}
  ingress:
    host: "" # There is no ingress without one.
    className: ""
    tlsSecret: ""
    annotations: {}

# More environment variables for all containers, such as OTEL_EXPORTER_OTLP_ENDPOINT.
env: []

# This needs the Prometheus operator.
monitoring:
  enabled: false
  labels: {} # Those by which your Prometheus selects monitors and rules, such as { release: prometheus }.
  scrapeBroker: true # Turn it off if the broker's queues are scraped already.
  # How they are scraped. With TLS on, the cluster operator needs { port: prometheus-tls, scheme: https, tlsConfig: ... }.
  brokerEndpoint: { port: prometheus }
  dashboards: true # A config map for Grafana's sidecar.

# This needs KEDA, and monitoring.
autoscaling:
  enabled: false
  prometheus: http://prometheus-operated.monitoring.svc:9090
  minReplicas: 0
  maxReplicas: 16
  cooldownSeconds: 120 # How long peers stay after the work that they were started for.
