<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.juncta</groupId><artifactId>juncta</artifactId><version>1.1.0</version></parent>
  <artifactId>org.juncta.it</artifactId>
  <description>Tests inside Felix (package org.juncta.it) and of the whole process (org.juncta.e2e)</description>

  <properties>
    <juncta.root>${project.basedir}/..</juncta.root>
    <e2e.skip>false</e2e.skip>
  </properties>

  <dependencies>
    <dependency><groupId>org.juncta</groupId><artifactId>org.juncta.launcher</artifactId><version>${project.version}</version><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.test.junit5</artifactId><version>1.3.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>osgi.annotation</artifactId><version>8.1.0</version><scope>test</scope></dependency>
    <dependency><groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope></dependency>
    <!-- Provided, to keep them out of the test framework. -->
    <dependency><groupId>com.example</groupId><artifactId>com.example.bare</artifactId><version>1.0.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.juncta</groupId><artifactId>juncta-features</artifactId><version>${project.version}</version><type>pom</type><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version><scope>provided</scope><exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>com.tngtech.archunit</groupId><artifactId>archunit</artifactId><version>1.5.0</version><scope>provided</scope></dependency>
    <dependency><groupId>biz.aQute.bnd</groupId><artifactId>biz.aQute.bndlib</artifactId><version>${bnd.version}</version><scope>provided</scope><exclusions><exclusion><groupId>org.osgi</groupId><artifactId>*</artifactId></exclusion></exclusions></dependency>
    <dependency><groupId>org.seleniumhq.selenium</groupId><artifactId>selenium-chrome-driver</artifactId><version>4.35.0</version><scope>provided</scope></dependency>
    <dependency><groupId>org.slf4j</groupId><artifactId>slf4j-nop</artifactId><version>2.0.17</version><scope>provided</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <skip>${e2e.skip}</skip>
          <!-- Starting a JVM keeps one core busy. The tests themselves mostly wait. -->
          <forkCount>2</forkCount>
          <!-- The file system's order may leave one long class to run alone at the end. -->
          <runOrder>reversealphabetical</runOrder>
          <includes><include>org/juncta/e2e/**/*Test.java</include></includes>
          <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
          <systemPropertyVariables>
            <juncta.root>${juncta.root}</juncta.root>
            <juncta.maven.home>${maven.home}</juncta.maven.home>
            <juncta.maven.local>${session.localRepository.basedir}</juncta.maven.local>
            <juncta.maven.user>${session.request.userSettingsFile.absolutePath}</juncta.maven.user>
            <juncta.maven.global>${session.request.globalSettingsFile.absolutePath}</juncta.maven.global>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <!-- The process tests need the packaged runtime. -->
          <execution><id>default-test</id><phase>integration-test</phase></execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>test-jar</id>
            <goals><goal>test-jar</goal></goals>
            <configuration>
              <includeClassesDir>false</includeClassesDir>
              <testCases>junit5</testCases>
              <bnd><![CDATA[
                -privatepackage: org.juncta.it.*
                Import-Package: !org.jspecify.*, *
                -noimportjava: true
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-testing-maven-plugin</artifactId>
        <version>${bnd.version}</version>
        <executions>
          <execution>
            <id>inside-felix</id>
            <goals><goal>testing</goal></goals>
            <configuration>
              <bndruns><bndrun>test.bndrun</bndrun></bndruns>
              <resolve>true</resolve>
              <failOnChanges>false</failOnChanges>
              <scopes><scope>compile</scope><scope>runtime</scope><scope>test</scope></scopes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
