FROM maven:3.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY .mvn .mvn
COPY pom.xml .
COPY frontend-assets frontend-assets
COPY src/main src/main
RUN mvn --batch-mode --no-transfer-progress -Dexternal-db -Dmaven.test.skip package

FROM eclipse-temurin:17-jre
# The health check needs curl.
RUN apt-get update \
    && apt-get install -y --no-install-recommends curl \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --system --uid 10001 --create-home kapcsolat
COPY --from=build /build/target/kapcsolat.jar /opt/kapcsolat.jar
USER 10001
WORKDIR /home/kapcsolat
# The container's own loopback cannot be reached from outside it.
ENV SERVER_ADDRESS=0.0.0.0
EXPOSE 8080
HEALTHCHECK --interval=10s --timeout=8s --start-period=90s \
    CMD ["curl", "--fail", "--silent", "http://localhost:8080/actuator/health/readiness"]
ENTRYPOINT ["java", "-Xmx512m", "-jar", "/opt/kapcsolat.jar"]
CMD ["serve"]
