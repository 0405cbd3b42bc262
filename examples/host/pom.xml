<?xml version="1.0" encoding="UTF-8"?>
<!-- Stands alone. In a copy, set juncta.repository to the URL of the archive's folder repository. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>com.example.host</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <juncta.repository>${project.baseUri}../../repository</juncta.repository>
  </properties>

  <repositories>
    <repository><id>juncta</id><url>${juncta.repository}</url></repository>
  </repositories>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>org.juncta</groupId><artifactId>juncta-bom</artifactId><version>1.1.0</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.api</artifactId><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.core</artifactId><version>8.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <resources>
      <resource><directory>src/main/resources</directory></resource>
      <!-- bnd reads -standalone before it knows Maven's properties, so it gets copies with the URL filled in. -->
      <resource><directory>.</directory><includes><include>*.bndrun</include></includes><filtering>true</filtering><targetPath>../run</targetPath></resource>
    </resources>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.16.0</version></plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.2.1</version>
        <extensions>true</extensions>
        <executions><execution><goals><goal>jar</goal></goals></execution></executions>
      </plugin>
      <plugin>
        <!-- Resolves each .bndrun, and packs it with Felix as target/NAME.jar. -->
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-export-maven-plugin</artifactId>
        <version>7.2.1</version>
        <executions><execution><goals><goal>export</goal></goals></execution></executions>
        <configuration>
          <bndruns><bndrun>target/run/host.bndrun</bndrun><bndrun>target/run/shell.bndrun</bndrun></bndruns>
          <resolve>true</resolve>
          <failOnChanges>false</failOnChanges>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
