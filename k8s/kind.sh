#!/usr/bin/env bash
# Builds the images, creates a kind cluster, installs the chart and runs the end-to-end suite. Needs Docker, kind,
# kubectl and Helm. The cluster is deleted at the end, unless --keep is given.
set -euo pipefail
cd "$(dirname "$0")/.."

for tool in docker kind kubectl helm; do
  command -v $tool > /dev/null || { echo "$tool is not on the PATH." >&2; exit 1; }
done
docker build --tag localhost/tarmac:dev .
docker build --tag localhost/tarmac-spark:dev --file Dockerfile.spark .

# A file of its own, so that the suite cannot reach the cluster that kubectl usually talks to.
KUBECONFIG=$(mktemp)
export KUBECONFIG
kind create cluster --config k8s/kind.yaml --wait 5m
if [[ ${1:-} == --keep ]]; then
  trap 'echo "The cluster is kept. Use it with: kind export kubeconfig --name tarmac"' EXIT
else
  trap 'kind delete cluster --name tarmac; rm -f "$KUBECONFIG"' EXIT
fi
kind load docker-image --name tarmac localhost/tarmac:dev localhost/tarmac-spark:dev
npm run test:cluster
