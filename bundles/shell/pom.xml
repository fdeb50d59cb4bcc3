<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dodai</groupId>
    <artifactId>dodai-bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>dodai-shell</artifactId>
  <name>Dodai shell commands</name>
  <description>dodai:run and its kin, for the console of Karaf or any other Gogo shell.</description>

  <properties>
    <dodai.symbolicName>org.dodai.shell</dodai.symbolicName>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-cli</artifactId>
    </dependency>
  </dependencies>
</project>
