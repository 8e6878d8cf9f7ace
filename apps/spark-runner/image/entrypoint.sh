#!/usr/bin/env bash
# Starts the driver for Tarmac's Job (`driver PLAN FLAG…`), or an executor for that driver (`executor`).
set -euo pipefail

driver() {
  local plan=$1 host=$POD_IP
  shift
  [[ $host != *:* ]] || host="[$host]"
  python3 /opt/tarmac/check_permissions.py
  exec "$SPARK_HOME/bin/spark-submit" --master k8s://https://kubernetes.default.svc --deploy-mode client \
    --conf "spark.driver.host=$host" --conf "spark.kubernetes.driver.pod.name=$POD_NAME" "$@" /opt/tarmac/main.py "$plan"
}

# The driver passes the JVM's options as SPARK_JAVA_OPT_0, SPARK_JAVA_OPT_1 and so on.
executor() {
  local options=() name
  for name in $(compgen -v SPARK_JAVA_OPT_ | sort -V); do options+=("${!name}"); done
  exec java "${options[@]}" "-Xmx$SPARK_EXECUTOR_MEMORY" -cp "/opt/tarmac/conf:$SPARK_HOME/jars/*:${SPARK_CLASSPATH:-}" \
    org.apache.spark.scheduler.cluster.k8s.KubernetesExecutorBackend \
    --driver-url "$SPARK_DRIVER_URL" --executor-id "$SPARK_EXECUTOR_ID" --cores "$SPARK_EXECUTOR_CORES" \
    --app-id "$SPARK_APPLICATION_ID" --hostname "$SPARK_EXECUTOR_POD_IP" \
    --resourceProfileId "$SPARK_RESOURCE_PROFILE_ID" --podName "$SPARK_EXECUTOR_POD_NAME"
}

case ${1:-} in
  driver | executor) "$@" ;;
  *) exec "$@" ;;
esac
