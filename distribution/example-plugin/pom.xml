<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dodai</groupId>
    <artifactId>dodai-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../bundles/pom.xml</relativePath>
  </parent>

  <artifactId>dodai-example-plugin</artifactId>
  <name>Dodai example plug-in</name>
  <description>The spread footing under Dodai's linters, as a third-party bundle for the hosts' tests.</description>

  <properties>
    <dodai.symbolicName>org.example.footing</dodai.symbolicName>
    <footing>${project.basedir}/../../examples/plugins/spread-footing</footing>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-soil</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>spread-footing</finalName>
    <sourceDirectory>${footing}/src/main/java</sourceDirectory>
    <testSourceDirectory>${footing}/src/test/java</testSourceDirectory>
  </build>
</project>
