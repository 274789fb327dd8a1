FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install -y --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 fonts-dejavu-core \
    && rm -rf /var/lib/apt/lists/*

COPY requirements-scans.txt /source/
RUN pip install --no-cache-dir -r /source/requirements-scans.txt
COPY . /source
RUN pip install --no-cache-dir --no-deps /source

RUN useradd --create-home pondasi && install -d -o pondasi /data
USER pondasi
ENV PONDASI_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000

ENTRYPOINT ["pondasi"]
CMD ["serve", "--host", "0.0.0.0"]
