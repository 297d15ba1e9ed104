# Both stages must be of one Debian release, since the binary uses its C library.
ARG BUILDER=rust:1.95-bookworm
ARG BASE=debian:bookworm-slim

FROM ${BUILDER} AS build
WORKDIR /src
COPY . .
RUN cargo build --release --locked

FROM ${BASE}
RUN useradd --system --user-group --uid 10001 kaihu && install -d -o kaihu -g kaihu -m 0700 /data
COPY --from=build /src/target/release/kaihu /usr/local/bin/kaihu
USER 10001
WORKDIR /data
VOLUME /data
ENV ROCKET_ADDRESS=0.0.0.0 ROCKET_PORT=8000 ROCKET_DATA_DIR=/data
EXPOSE 8000
# Bash can speak this much HTTP, so the image needs no curl.
HEALTHCHECK CMD ["bash", "-c", "exec 3<>/dev/tcp/127.0.0.1/$ROCKET_PORT && printf 'GET /readyz HTTP/1.0\\r\\n\\r\\n' >&3 && head -n 1 <&3 | grep -q ' 200 '"]
ENTRYPOINT ["kaihu"]
CMD ["serve"]
