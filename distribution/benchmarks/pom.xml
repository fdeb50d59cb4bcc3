<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dodai</groupId>
    <artifactId>dodai</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>dodai-benchmarks</artifactId>
  <name>Dodai benchmarks</name>
  <description>Speed, memory and the honesty of intervals. JMH is GPL, so this module is never shipped.</description>

  <properties>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-reliability</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-formula</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-pile</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-bridge</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-retaining-wall</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-reinforced-wall</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-data</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-calibration</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dodai</groupId>
      <artifactId>dodai-seismic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
