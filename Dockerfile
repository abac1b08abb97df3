FROM python:3.11-slim

ENV PYTHONUNBUFFERED=1 PIP_NO_CACHE_DIR=1 ALIGNAPP_DATA_DIR=/data

# LightGBM's wheel needs OpenMP from the system.
RUN apt-get update && apt-get install --yes --no-install-recommends libgomp1 && rm -r /var/lib/apt/lists
COPY requirements.txt /src/
RUN pip install --requirement /src/requirements.txt
COPY . /src/
RUN pip install --no-deps /src && rm -r /src

RUN useradd --create-home alignapp && install --directory --owner alignapp --mode 700 /data
USER alignapp
VOLUME /data
EXPOSE 8000
ENTRYPOINT ["alignapp"]
CMD ["up", "--host", "0.0.0.0"]
