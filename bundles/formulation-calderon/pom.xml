<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.formulation.calderon</artifactId>
  <description>The PMCHWT with a Calderón preconditioner</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
  </dependencies>
</project>
