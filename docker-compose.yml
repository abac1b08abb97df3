# A team's server. It needs a database password first: see docs/operators.md.

x-alignapp: &alignapp
  build: .
  restart: unless-stopped
  init: true
  environment:
    DATABASE_URL: postgres://alignapp@postgres/alignapp
    PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in a file named .env}
    REDIS_URL: redis://redis:6379/0
    # With no value, each is passed on from .env or the shell, and otherwise left unset.
    ALIGNAPP_PUBLIC_URL:
    ALIGNAPP_HOSTS:
    ALIGNAPP_EMAIL_URL:
    ALIGNAPP_EMAIL_FROM:
    ALIGNAPP_SECRET_KEY:
    ALIGNAPP_SHARED_DIR:
    ALIGNAPP_REDIS_PREFIX:
    ALIGNAPP_SPACY_MODELS:
    ALIGNAPP_ENCODER:
    ALIGNAPP_OFFLINE:
    ALIGNAPP_LEASE_SECONDS:
    ALIGNAPP_API_LIMIT:
    ALIGNAPP_SEARCH_LIMIT:
    ALIGNAPP_PUBLIC_LIMIT:
    ALIGNAPP_LOG_LEVEL:
    ALIGNAPP_DEBUG:
  volumes:
    - data:/data

x-worker: &worker
  <<: *alignapp
  depends_on:
    web: # It migrates the database before it answers.
      condition: service_healthy
  healthcheck:
    test: ["CMD-SHELL", "find /tmp/heartbeat -mmin -1 | grep -q ."]
    interval: 30s
    start_period: 60s

services:
  web:
    <<: *alignapp
    command: ["serve", "--host", "0.0.0.0", "--port", "8000"]
    ports:
      - ${ALIGNAPP_LISTEN:-127.0.0.1:8000}:8000
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy
    healthcheck:
      test: ["CMD", "python", "-c", "import urllib.request as r; r.urlopen('http://localhost:8000/ready/')"]
      interval: 10s
      start_period: 120s

  interactive-worker:
    <<: *worker
    command: ["worker", "--queue", "interactive", "--heartbeat", "/tmp/heartbeat"]
    cpu_shares: 110 # Of the usual 1024: on a busy machine, saves come first.

  bulk-worker:
    <<: *worker
    command: ["worker", "--queue", "bulk", "--heartbeat", "/tmp/heartbeat"]
    cpu_shares: 23

  postgres:
    image: postgres:15
    shm_size: 1gb # Parallel queries need more than Docker's 64 MB.
    restart: unless-stopped
    environment:
      POSTGRES_USER: alignapp
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in a file named .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host", "127.0.0.1", "--username", "alignapp"]
      interval: 5s
      start_period: 30s

  redis:
    image: redis:7
    restart: unless-stopped
    # It only delivers messages, and the sweep makes up for any that a restart loses.
    command: ["redis-server", "--save", ""]
    healthcheck:
      test: ["CMD", "redis-cli", "ping"]
      interval: 5s

volumes:
  data:
  postgres:
