<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.study</artifactId>
  <description>Runs a case through the pipeline</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.settings</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.metatype.annotations</artifactId><version>1.4.1</version><scope>provided</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.source</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.material</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.space</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>
</project>
