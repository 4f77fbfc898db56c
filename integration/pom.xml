<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-integration</artifactId>
  <packaging>pom</packaging>
  <name>Stampmill integration tests</name>

  <modules>
    <module>engine-versions</module>
    <module>flink-cluster</module>
    <module>spark-cluster</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <unpublished>true</unpublished>
  </properties>
</project>
