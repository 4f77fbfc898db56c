<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-benchmarks</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-benchmarks-spark</artifactId>
  <name>Stampmill benchmarks: Spark queries</name>

  <properties>
    <module.name>dev.stampmill.benchmarks.spark</module.name>
    <skipTests>${engine.tests.skip}</skipTests>
    <test.jvm.arguments>@${project.basedir}/../../spark-udf/src/test/spark-jvm.options</test.jvm.arguments>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-benchmarks-common</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-spark_2.13</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
    </dependency>
  </dependencies>
</project>
