# The one image of all the services, and the command line: docker build -t tarmac .
# BASE is any Debian 12 image with Node 20.19 or later, and npm.
ARG BASE=docker.io/library/node:24-bookworm-slim

FROM ${BASE} AS xgboost
RUN apt-get update && apt-get install --yes --no-install-recommends python3-pip
COPY apps/spark-runner/src/requirements.txt /tmp/
RUN pip download --no-deps --only-binary :all: --dest /tmp/wheel "$(grep -o '^xgboost-cpu==[0-9.]*' /tmp/requirements.txt)" \
 && mv /tmp/wheel/*.whl /xgboost.whl

FROM ${BASE} AS dependencies
WORKDIR /app
COPY package.json package-lock.json ./
RUN npm ci --omit=dev --ignore-scripts --no-audit --no-fund

FROM dependencies AS build
RUN npm install --include=dev --ignore-scripts --no-audit --no-fund --no-save
COPY . .
RUN node scripts/build.js

FROM ${BASE}
WORKDIR /app
COPY --from=xgboost /xgboost.whl /opt/
COPY --from=dependencies /app ./
# Only /tmp need be writable.
ENV NODE_ENV=production HOME=/tmp TARMAC_CACHE=/tmp/cache TARMAC_XGBOOST_WHEEL=/opt/xgboost.whl
RUN ln -s /app/bin/tarmac.js /usr/local/bin/tarmac
USER 1000
ENTRYPOINT ["node", "/app/bin/tarmac.js"]
CMD ["--help"]
COPY bin bin
COPY recipes recipes
COPY --from=build /app/dist dist
