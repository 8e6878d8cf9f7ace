# Stands in for the Valkey and MinIO images where none can be pulled: Debian's Redis, and conda-forge's MinIO.
ARG BASE
FROM ${BASE}
RUN apt-get update && apt-get install --yes --no-install-recommends redis-server && rm -rf /var/lib/apt/lists/* \
 && ln -s /usr/bin/redis-server /usr/local/bin/valkey-server && ln -s /usr/bin/redis-cli /usr/local/bin/valkey-cli
COPY --from=tools minio /usr/local/bin/
ENV MINIO_UPDATE=off
ENTRYPOINT ["minio"]
