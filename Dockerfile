FROM maven:3.9.11-eclipse-temurin-17 AS build
WORKDIR /source
COPY . .
RUN mvn -B -q -Dquick -Dmaven.test.skip=true -pl cli -am package

# Has curl, which the health checks use.
FROM eclipse-temurin:17.0.17_10-jre-jammy
RUN useradd --uid 10001 --user-group --home-dir /var/lib/qastream --create-home qastream
COPY --from=build /source/cli/target/qastream /opt/qastream
ENV PATH=/opt/qastream/bin:$PATH \
    QASTREAM_HOME=/var/lib/qastream \
    QASTREAM_LOG_TO=stderr
USER 10001:10001
WORKDIR /var/lib/qastream
VOLUME /var/lib/qastream
ENTRYPOINT ["qastream"]
CMD ["--help"]
