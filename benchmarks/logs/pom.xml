<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-benchmarks</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-benchmarks-logs</artifactId>
  <name>Stampmill benchmarks: normalize</name>

  <properties>
    <module.name>dev.stampmill.benchmarks.logs</module.name>
  </properties>

  <dependencies>
    <!-- The rival job runs on the very Flink and Jackson jars of the command. -->
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-cli-normalize</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
