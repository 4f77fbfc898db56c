<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-integration</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-flink-cluster-tests</artifactId>
  <name>Stampmill on a Flink cluster</name>
  <description>The main sources are a user's jar. The tests start a cluster that has neither it nor Stampmill on its class path.</description>

  <properties>
    <module.name>dev.stampmill.integration.flink</module.name>
    <!-- The jar is built once; -Dcluster.flink.version=1.20.3 runs it on another Flink. -->
    <cluster.flink.version>${flink.version}</cluster.flink.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-flink</artifactId>
      <version>${project.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- Only so that the command is built first. -->
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-cli-normalize</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-table-api-java</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-clients</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-connector-files</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-csv</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-table-api-java-bridge</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-table-planner-loader</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.flink</groupId>
      <artifactId>flink-table-runtime</artifactId>
      <version>${cluster.flink.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-simple</artifactId>
      <version>1.7.36</version>
      <scope>test</scope>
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
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dorg.slf4j.simpleLogger.defaultLogLevel=error</argLine>
              <!-- The client too gets our jar and the user's only the way that a user sends them. -->
              <classesDirectory>${project.build.testOutputDirectory}</classesDirectory>
              <classpathDependencyExcludes>
                <exclude>dev.stampmill:*</exclude>
              </classpathDependencyExcludes>
              <systemPropertyVariables>
                <stampmill.jar>${project.basedir}/../../flink-udf/target/stampmill-flink-${project.version}.jar</stampmill.jar>
                <normalize.jar>${project.basedir}/../../cli/normalize/target/stampmill-cli-normalize.jar</normalize.jar>
                <user.jar>${project.build.directory}/${project.build.finalName}.jar</user.jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
