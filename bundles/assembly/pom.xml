<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>bundles</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.assembly</artifactId>
  <description>T, K and N as linear operators: quadrature, dense storage, the cache and scalar kernels</description>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.testing</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.space</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly.vector</artifactId><version>${project.version}</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- The tests run the SIMD kernels too. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration><argLine>--add-modules=jdk.incubator.vector -XX:+UseSerialGC</argLine></configuration>
      </plugin>
    </plugins>
  </build>
</project>
