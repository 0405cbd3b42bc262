<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.benchmarks</artifactId>
  <description>Speed and memory, beside the peers</description>

  <properties>
    <compiler.modules>jdk.incubator.vector</compiler.modules>
  </properties>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.mesh</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.space</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.assembly.vector</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.openjdk.jmh</groupId><artifactId>jmh-core</artifactId><version>1.37</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path><groupId>org.openjdk.jmh</groupId><artifactId>jmh-generator-annprocess</artifactId><version>1.37</version></path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration><outputFile>${project.build.directory}/classpath</outputFile><includeScope>runtime</includeScope></configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
