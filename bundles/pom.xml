<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.dodai</groupId>
    <artifactId>dodai</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>dodai-bundles</artifactId>
  <packaging>pom</packaging>
  <name>Dodai bundles</name>
  <description>How every bundle is built.</description>

  <dependencies>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>osgi.annotation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component.annotations</artifactId>
    </dependency>
  </dependencies>

  <modules>
    <module>api</module>
    <module>engine</module>
    <module>reliability</module>
    <module>formula</module>
    <module>soil</module>
    <module>retaining-wall</module>
    <module>reinforced-wall</module>
    <module>data</module>
    <module>calibration</module>
    <module>seismic</module>
    <module>pile</module>
    <module>bridge</module>
    <module>report</module>
    <module>cli</module>
    <module>web</module>
    <module>shell</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <extensions>true</extensions>
        <executions>
          <execution>
            <id>jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <!-- A package is exported only by an @Export on its package-info. -->
              <bnd><![CDATA[
                Bundle-SymbolicName: ${dodai.symbolicName}
                Implementation-Title: ${dodai.symbolicName}
                Implementation-Version: ${project.version}
                Import-Package: !org.jspecify.annotations, *
                -noextraheaders: true
                -noimportjava: true
                -nosubstitution: true
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
