<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>stampmill-spark_2.12</artifactId>
  <packaging>jar</packaging>
  <name>Stampmill for Spark 3.5</name>
  <description>The sources of the Spark 4 jar, compiled against Spark 3.5 and Scala 2.12.</description>

  <properties>
    <module.name>dev.stampmill.spark</module.name>
    <spark35.version>3.5.10</spark35.version>
    <!-- The Spark 4 build has linted these sources. -->
    <lint.main>-XDquick</lint.main>
    <lint.test>-XDquick</lint.test>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-logs</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-sql</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-humanize</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.12</artifactId>
      <version>${spark35.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>../src/main/java</sourceDirectory>
    <resources>
      <resource>
        <directory>../src/main/resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <outputDirectory>${project.basedir}/../target</outputDirectory>
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- The jar of logs holds its libraries, relocated. -->
              <artifactSet>
                <includes>
                  <include>dev.stampmill:*</include>
                </includes>
              </artifactSet>
              <filters>
                <filter>
                  <artifact>dev.stampmill:stampmill-core</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>dev.stampmill:stampmill-logs</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
                <filter>
                  <artifact>dev.stampmill:stampmill-sql</artifact>
                  <excludes>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Compiles the tests, which integration/engine-versions runs. -->
    <profile>
      <id>long</id>
      <build>
        <testResources>
          <testResource>
            <directory>../src/test/resources</directory>
          </testResource>
        </testResources>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>build-helper-maven-plugin</artifactId>
            <version>3.6.2</version>
            <executions>
              <execution>
                <id>sql-examples</id>
                <goals>
                  <goal>add-test-source</goal>
                </goals>
                <configuration>
                  <sources>
                    <source>../src/test/java</source>
                    <source>../../sql/src/testFixtures/java</source>
                  </sources>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <skipTests>true</skipTests>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
