<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.mesh</artifactId>
  <description>Reads MSH, STL and Nastran files, and makes a checked skeleton of any mesh</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.settings</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
