<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-benchmarks</artifactId>
  <packaging>pom</packaging>
  <name>Stampmill benchmarks</name>

  <modules>
    <module>common</module>
    <module>columns</module>
    <module>spark</module>
    <module>flink</module>
    <module>logs</module>
  </modules>

  <properties>
    <engine.tests.skip>true</engine.tests.skip>
    <maven.install.skip>true</maven.install.skip>
    <unpublished>true</unpublished>
  </properties>

  <profiles>
    <!-- Also runs the Spark and Flink benchmarks on tiny inputs. -->
    <profile>
      <id>long</id>
      <properties>
        <engine.tests.skip>false</engine.tests.skip>
      </properties>
    </profile>
  </profiles>
</project>
