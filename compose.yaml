# One web process and two workers on PostgreSQL and Redis. docs/deployment.md says what goes in .env.
x-pondasi: &pondasi
  build: .
  init: true
  restart: unless-stopped
  volumes: ["data:/data"]
  environment:
    DATABASE_URL: postgres://pondasi:${POSTGRES_PASSWORD:?set it in .env}@postgres/pondasi
    REDIS_URL: redis://redis:6379/0
    # Left out, one is made and kept in the volume that all share. In .env, a value with a $ needs single quotes.
    PONDASI_SECRET_KEY: ${PONDASI_SECRET_KEY:-}
    PONDASI_URL: ${PONDASI_URL:-}
    PONDASI_EMAIL_URL: ${PONDASI_EMAIL_URL:-}
    PONDASI_EMAIL_FROM: ${PONDASI_EMAIL_FROM:-}
    PONDASI_TIME_ZONE: ${PONDASI_TIME_ZONE:-}
    PONDASI_JOB_LIMIT_S: ${PONDASI_JOB_LIMIT_S:-}
    # The port is published on loopback alone, so only a proxy on this host reaches it, by Docker's own address.
    PONDASI_TRUSTED_PROXY: "*"

services:
  web:
    <<: *pondasi
    command: [serve, --host, 0.0.0.0, --workers, "0"]
    ports: ["127.0.0.1:8000:8000"]
    depends_on:
      postgres: {condition: service_healthy}
      redis: {condition: service_started}
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/health/')"]
      interval: 10s
      start_period: 60s

  worker:
    <<: *pondasi
    command: [worker]
    stop_grace_period: 1m
    deploy: {replicas: 2}
    depends_on:
      web: {condition: service_healthy}

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: pondasi
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, pondasi]
      interval: 5s
      retries: 12

  # It keeps nothing on disk: a job is a row in PostgreSQL, and is sent again if Redis forgets it.
  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, ""]

volumes:
  data:
  database:
