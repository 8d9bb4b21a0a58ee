# Point these at a mirror, or pin them by digest, with --build-arg.
ARG BUILD_IMAGE=maven:3.9-eclipse-temurin-25
ARG RUNTIME_IMAGE=eclipse-temurin:25-jre

FROM ${BUILD_IMAGE} AS build
WORKDIR /build
COPY pom.xml ./
COPY .mvn/ .mvn/
COPY examples/ examples/
COPY src/main/ src/main/
RUN ["mvn", "-B", "-ntp", "-Dmaven.test.skip=true", "package"]
RUN ["java", "-Djarmode=tools", "-jar", "target/cordillera.jar", "extract", "--layers", "--destination", "layers"]

FROM ${RUNTIME_IMAGE}
LABEL org.opencontainers.image.title="Cordillera"
WORKDIR /app
# What changes least comes first, so that a new release pulls only the last layer.
COPY --from=build /build/layers/dependencies/ ./
COPY --from=build /build/layers/snapshot-dependencies/ ./
COPY --from=build /build/layers/application/ ./
# A number, because Kubernetes cannot check a name against runAsNonRoot.
USER 10001:10001
ENV SERVER_ADDRESS="0.0.0.0"
# G1 is named because the JVM takes the serial collector in a small container.
ENV JDK_JAVA_OPTIONS="-XX:MaxRAMPercentage=65 -XX:+UseG1GC -XX:+ExitOnOutOfMemoryError"
EXPOSE 8080
# The vector module is named here, so that replacing JDK_JAVA_OPTIONS cannot lose it.
ENTRYPOINT ["java", "--add-modules=jdk.incubator.vector", "-jar", "cordillera.jar"]
