<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.1.0</version></parent>
  <artifactId>bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <!-- Libraries, which export packages. -->
    <module>algebra</module>
    <module>geometry</module>
    <module>api</module>
    <module>settings</module>

    <!-- Models. -->
    <module>mesh-gmsh</module>
    <module>mesh</module>

    <!-- Discretisation. -->
    <module>space</module>
    <module>assembly</module>
    <module>assembly-vector</module>
    <module>compression</module>
    <module>multipole</module>
    <module>regulariser</module>

    <!-- Formulations and solvers. -->
    <module>formulation-classic</module>
    <module>formulation-ql</module>
    <module>formulation-calderon</module>
    <module>formulation-multi-trace</module>
    <module>formulation-local-multi-trace</module>
    <module>formulation-mueller</module>
    <module>formulation-single-source</module>
    <module>solver</module>

    <!-- Results. -->
    <module>post</module>
    <module>report</module>
    <module>diagnostics</module>

    <!-- Cases. -->
    <module>source</module>
    <module>material</module>
    <module>study</module>
    <module>sweep</module>
    <module>layers</module>
    <module>lattice</module>

    <!-- Other machines. -->
    <module>cluster</module>

    <!-- Front ends. -->
    <module>cli</module>
    <module>paper</module>

    <!-- The shell, and configuration. -->
    <module>shell</module>
    <module>shell-console</module>
    <module>ranking</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><version>${project.version}</version></dependency>
      <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution><id>jar</id><goals><goal>jar</goal></goals></execution>
        </executions>
        <configuration>
          <bnd><![CDATA[
            Import-Package: !org.jspecify.*, *
            -noimportjava: true
          ]]></bnd>
        </configuration>
      </plugin>
      <plugin><groupId>org.codehaus.mojo</groupId><artifactId>flatten-maven-plugin</artifactId></plugin>
      <plugin><artifactId>maven-source-plugin</artifactId></plugin>
      <plugin><artifactId>maven-antrun-plugin</artifactId></plugin>
    </plugins>
  </build>
</project>
