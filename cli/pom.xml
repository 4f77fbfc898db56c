<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-cli-parent</artifactId>
  <packaging>pom</packaging>
  <name>Stampmill command line</name>
  <description>One program for each class path that bin/stampmill starts: no engine, Flink and Spark.</description>

  <modules>
    <module>base</module>
    <module>normalize</module>
    <module>sql</module>
  </modules>

  <properties>
    <unpublished>true</unpublished>
    <!-- Packages of the JDK that the module's engine reaches into. -->
    <opened.packages>java.base/java.lang java.base/java.util</opened.packages>
    <!-- The tag of the tests that only -Plong runs. -->
    <excluded.tests>long</excluded.tests>
  </properties>

  <build>
    <finalName>stampmill-cli-${program}</finalName>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <configuration>
            <archive>
              <manifest>
                <mainClass>${main.class}</mainClass>
                <addClasspath>true</addClasspath>
                <classpathPrefix>lib/</classpathPrefix>
              </manifest>
              <manifestEntries>
                <Add-Opens>${opened.packages}</Add-Opens>
                <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
              </manifestEntries>
            </archive>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <executions>
            <execution>
              <id>libraries</id>
              <phase>package</phase>
              <goals>
                <goal>copy-dependencies</goal>
                <goal>list</goal>
              </goals>
              <configuration>
                <includeScope>runtime</includeScope>
                <outputDirectory>${project.build.directory}/lib</outputDirectory>
                <!-- Written last: bin/stampmill builds again when a source is newer than this file. -->
                <outputFile>${project.build.directory}/libraries.txt</outputFile>
                <silent>true</silent>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <configuration>
            <!-- Tests name files as the manual does. -->
            <workingDirectory>${project.basedir}/../..</workingDirectory>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <configuration>
            <workingDirectory>${project.basedir}/../..</workingDirectory>
            <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC ${test.jvm.arguments}</argLine>
            <excludedGroups>${excluded.tests}</excludedGroups>
          </configuration>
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
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <id>long</id>
      <properties>
        <excluded.tests>nothing</excluded.tests>
      </properties>
      <modules>
        <module>distribution</module>
      </modules>
    </profile>
  </profiles>
</project>
