FROM node:24-slim AS build
WORKDIR /source
COPY . .
RUN mkdir /package && npm pack --pack-destination /package

FROM node:24-slim
# The image's own Node is recent enough, so the copy that comes with the package is dropped.
RUN --mount=from=build,source=/package,target=/package \
  npm install --global /package/rungs-*.tgz \
  && rm -rf "$(npm root --global)"/rungs/node_modules/node-linux-* \
  && npm cache clean --force \
  && install -d -o node -g node -m 700 /data
USER node
ENV HOST=0.0.0.0 PORT=4000 RUNGS_DATA_DIR=/data
VOLUME /data
EXPOSE 4000
ENTRYPOINT ["rungs"]
CMD ["serve"]
