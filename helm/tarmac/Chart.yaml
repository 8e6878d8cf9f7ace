apiVersion: v2
name: tarmac
description: Flight-delay prediction from BTS and NOAA files, with nothing from the future
type: application
version: 0.1.0
appVersion: 0.1.0
kubeVersion: '>=1.28.0-0'
keywords: [flight-delay, machine-learning, spark, xgboost]
