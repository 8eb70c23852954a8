apiVersion: v2
name: brokercut
description: BrokerCutting's peers and web server, on a RabbitMQ broker of your own.
type: application
version: 0.2.0
appVersion: 0.2.0
kubeVersion: ">=1.30.0-0"
