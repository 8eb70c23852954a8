# A broker for the chart's default values. It needs RabbitMQ's cluster operator, which puts its URL in the secret
# rabbitmq-default-user. Wait until all three nodes are up before you install the chart: a queue gets its replicas when it is made.
apiVersion: rabbitmq.com/v1beta1
kind: RabbitmqCluster
metadata:
  name: rabbitmq
spec:
  replicas: 3
  image: rabbitmq:4.4.1-management
  persistence:
    storage: 20Gi
  resources:
    requests: { cpu: "1", memory: 2Gi }
    limits: { memory: 2Gi }
  affinity:
    podAntiAffinity:
      preferredDuringSchedulingIgnoredDuringExecution:
        - weight: 100
          podAffinityTerm:
            topologyKey: kubernetes.io/hostname
            labelSelector:
              matchLabels: { app.kubernetes.io/name: rabbitmq }
