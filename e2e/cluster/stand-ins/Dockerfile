# Stands in for the Valkey and MinIO images where none can be pulled: Debian's Redis, and SeaweedFS as the S3 server.
ARG BASE
FROM ${BASE}
RUN apt-get update && apt-get install --yes --no-install-recommends redis-server && rm -rf /var/lib/apt/lists/* \
 && ln -s /usr/bin/redis-server /usr/local/bin/valkey-server && ln -s /usr/bin/redis-cli /usr/local/bin/valkey-cli
COPY --from=tools weed /usr/local/bin/
COPY minio.sh /usr/local/bin/
ENTRYPOINT ["minio.sh"]
