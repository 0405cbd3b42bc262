<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.mesh.gmsh</artifactId>
  <description>Meshes .geo scripts, STEP and BREP with Gmsh, in a child JVM</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.settings</artifactId><version>${project.version}</version></dependency>
    <!-- Carried as a file for the child JVM; the framework never loads it. -->
    <dependency><groupId>net.java.dev.jna</groupId><artifactId>jna</artifactId><version>5.19.1</version><scope>provided</scope></dependency>
  </dependencies>
</project>
