<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.formulation.mueller</artifactId>
  <description>The Müller formulation of the second kind</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
  </dependencies>
</project>
