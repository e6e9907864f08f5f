# POSTGRES_PASSWORD=… docker compose up --build
name: rungs

x-rungs: &rungs
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy
  env_file:
    - path: .env
      required: false
  environment:
    DATABASE_URL: postgresql://rungs@postgres/rungs
    # Apart from the URL, so that it may hold any character.
    PGPASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    RUNGS_ADMIN_KEY: ${RUNGS_ADMIN_KEY:-}
    PORT: 4000

services:
  api:
    <<: *rungs
    command: serve --no-worker
    ports:
      - 127.0.0.1:4000:4000
    healthcheck:
      test: [CMD, node, -e, "fetch('http://127.0.0.1:4000/readyz').then((r) => process.exit(r.ok ? 0 : 1))"]
      interval: 10s
      start_period: 30s

  worker:
    <<: *rungs
    command: worker
    deploy:
      replicas: 2

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: rungs
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username rungs
      interval: 2s
      retries: 30

volumes:
  postgres:
