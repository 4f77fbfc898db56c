<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-core</artifactId>
  <packaging>jar</packaging>
  <name>Stampmill core</name>

  <properties>
    <!-- For Arrow. -->
    <test.jvm.arguments>--add-opens=java.base/java.nio=ALL-UNNAMED</test.jvm.arguments>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.threeten</groupId>
      <artifactId>threeten-extra</artifactId>
      <version>1.11.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>joda-time</groupId>
      <artifactId>joda-time</artifactId>
      <version>2.15.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.arrow</groupId>
      <artifactId>arrow-vector</artifactId>
      <version>19.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.arrow</groupId>
      <artifactId>arrow-memory-unsafe</artifactId>
      <version>19.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.20</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <!-- On JDK 17 an incubating module always draws a warning, so these classes compile apart. -->
          <execution>
            <id>vector</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java-vector</root>
              </compileSourceRoots>
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <failOnWarning>false</failOnWarning>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs combine.children="append">
                <arg>${lint.main}</arg>
                <arg>--add-modules=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <!-- After compiling, for the sources jar. -->
          <execution>
            <id>vector-sources</id>
            <phase>package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/main/java-vector</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The default execution runs the column tests without the Vector API. -->
          <execution>
            <id>vectors-of-256-bits</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <groups>columns</groups>
              <!-- As on AVX2, where the processor has more. Other architectures lack that flag. -->
              <argLine>${test.jvm.arguments} --add-modules jdk.incubator.vector -Dstampmill.vector.bits=256 -XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2</argLine>
              <reportNameSuffix>vectors-of-256-bits</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <executions>
              <execution>
                <id>vectors-by-timing</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>columns</groups>
                  <argLine>${test.jvm.arguments} --add-modules jdk.incubator.vector</argLine>
                  <reportNameSuffix>vectors-by-timing</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-128-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>columns</groups>
                  <argLine>${test.jvm.arguments} --add-modules jdk.incubator.vector -Dstampmill.vector.bits=128</argLine>
                  <reportNameSuffix>vectors-of-128-bits</reportNameSuffix>
                </configuration>
              </execution>
              <execution>
                <id>vectors-of-512-bits</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <groups>columns</groups>
                  <argLine>${test.jvm.arguments} --add-modules jdk.incubator.vector -Dstampmill.vector.bits=512</argLine>
                  <reportNameSuffix>vectors-of-512-bits</reportNameSuffix>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
