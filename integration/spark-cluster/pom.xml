<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-integration</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-spark-cluster-tests</artifactId>
  <name>Stampmill on a Spark cluster</name>
  <description>The main sources are a user's application. The tests submit it to a standalone cluster that has only Spark's own jars.</description>

  <properties>
    <module.name>dev.stampmill.integration.spark</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-spark_2.13</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
      <version>4.3.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
              <!-- The cluster is installed from the jars on the tests' class path. -->
              <classesDirectory>${project.build.testOutputDirectory}</classesDirectory>
              <classpathDependencyExcludes>
                <exclude>dev.stampmill:*</exclude>
              </classpathDependencyExcludes>
              <systemPropertyVariables>
                <stampmill.jar>${project.basedir}/../../spark-udf/target/stampmill-spark_2.13-${project.version}.jar</stampmill.jar>
                <user.jar>${project.build.directory}/${project.build.finalName}.jar</user.jar>
                <spark.jvm.options>${project.basedir}/../../spark-udf/src/test/spark-jvm.options</spark.jvm.options>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
