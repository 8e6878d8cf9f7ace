#!/bin/sh
# Takes MinIO's variables and its arguments, `server FOLDER`. Other pods must reach it, so it binds to every address of its own.
export AWS_ACCESS_KEY_ID="$MINIO_ROOT_USER" AWS_SECRET_ACCESS_KEY="$MINIO_ROOT_PASSWORD"
exec weed mini "-dir=$2" -ip=127.0.0.1 -ip.bind=0.0.0.0 -s3.port=9000 \
  -master.telemetry=false -admin.ui=false -webdav=false -s3.port.iceberg=0 -s3.port.lance=0
