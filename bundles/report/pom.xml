<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.report</artifactId>
  <description>Writes report.html</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.settings</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.webjars.npm</groupId><artifactId>d3-array</artifactId><version>3.2.4</version><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>
</project>
