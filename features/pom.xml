<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.0.0</version></parent>
  <artifactId>juncta-features</artifactId>
  <packaging>pom</packaging>
  <description>The Karaf features, and the .kar that holds them and their bundles</description>

  <properties>
    <karaf.version>4.4.10</karaf.version>
    <descriptor>${project.build.directory}/feature/feature.xml</descriptor>
    <skipTests>false</skipTests>
  </properties>

  <dependencies>
    <!-- Brings every bundle into the build before this module. -->
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.launcher</artifactId><version>${project.version}</version><scope>provided</scope></dependency>
    <dependency><groupId>org.apache.karaf.features</groupId><artifactId>framework</artifactId><version>${karaf.version}</version><type>kar</type><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
  </dependencies>

  <build>
    <finalName>juncta-${project.version}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <phase>process-resources</phase>
            <goals><goal>copy-resources</goal></goals>
            <configuration>
              <outputDirectory>${project.build.directory}/feature</outputDirectory>
              <resources><resource><directory>src/main/feature</directory><filtering>true</filtering></resource></resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.karaf.tooling</groupId>
        <artifactId>karaf-maven-plugin</artifactId>
        <version>${karaf.version}</version>
        <executions>
          <execution>
            <id>kar</id>
            <phase>package</phase>
            <goals><goal>kar</goal></goals>
            <configuration><featuresFile>${descriptor}</featuresFile><ignoreDependencyFlag>true</ignoreDependencyFlag><attach>false</attach></configuration>
          </execution>
          <execution>
            <id>verify</id>
            <phase>verify</phase>
            <goals><goal>verify</goal></goals>
            <configuration>
              <descriptors>
                <descriptor>mvn:org.apache.karaf.features/framework/${karaf.version}/xml/features</descriptor>
                <descriptor>mvn:org.apache.karaf.features/standard/${karaf.version}/xml/features</descriptor>
                <descriptor>${project.baseUri}target/feature/feature.xml</descriptor>
              </descriptors>
              <distribution>org.apache.karaf.features:framework</distribution>
              <javase>17</javase>
              <framework><feature>framework</feature></framework>
              <!-- The verifier's JVM lacks the Vector API; KarafTest installs juncta-vector instead. -->
              <features>
                <feature>juncta-core</feature>
                <feature>juncta-formulation-*</feature>
                <feature>juncta-cluster</feature>
                <feature>juncta-gmsh</feature>
                <feature>juncta-shell</feature>
                <feature>juncta-ranking</feature>
              </features>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- The Karaf that the integration tests start. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>pre-integration-test</phase>
            <goals><goal>copy</goal></goals>
            <configuration>
              <skip>${skipTests}</skip>
              <artifactItems>
                <artifactItem>
                  <groupId>org.apache.karaf</groupId><artifactId>apache-karaf</artifactId><version>${karaf.version}</version><type>tar.gz</type>
                  <destFileName>karaf.tar.gz</destFileName>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.directory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
