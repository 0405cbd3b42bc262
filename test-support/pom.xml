<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.testing</artifactId>
  <description>What the unit tests of several bundles share. It is not shipped.</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <!-- A plain jar of test code: a test-jar would be missing from a build that skips the tests. -->
    <sourceDirectory>src/test/java</sourceDirectory>
    <testSourceDirectory>src/none</testSourceDirectory>
  </build>
</project>
