<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.compression</artifactId>
  <description>H²-matrices, whose memory and time grow about linearly</description>

  <properties>
    <test.jit>4</test.jit>
  </properties>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.testing</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.space</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
