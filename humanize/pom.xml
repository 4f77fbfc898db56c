<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.stampmill</groupId>
    <artifactId>stampmill-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>stampmill-humanize</artifactId>
  <name>Stampmill relative time and durations in words</name>

  <properties>
    <module.name>dev.stampmill.humanize</module.name>
    <!-- It has no API: only the ServiceLoader calls its one public class. -->
    <no.baseline>true</no.baseline>
  </properties>

  <dependencies>
    <!-- The core comes from the user's own dependency, or from inside an engine's jar. -->
    <dependency>
      <groupId>dev.stampmill</groupId>
      <artifactId>stampmill-core</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>com.ibm.icu</groupId>
      <artifactId>icu4j</artifactId>
      <version>79.1</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <!-- Otherwise a second build would shade the shaded jar. -->
          <forceCreation>true</forceCreation>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <!-- Spark has an ICU of its own. -->
              <relocations>
                <relocation>
                  <pattern>com.ibm.icu</pattern>
                  <shadedPattern>dev.stampmill.humanize.icu</shadedPattern>
                </relocation>
              </relocations>
              <filters>
                <!-- ICU's jar has no licence file, so src/main/resources/META-INF has a copy. -->
                <!-- PackagedJarIT holds what is left equal to the whole of ICU, in every locale. -->
                <filter>
                  <artifact>com.ibm.icu:icu4j</artifact>
                  <excludes>
                    <exclude>META-INF/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/brkitr/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/coll/**</exclude>
                    <!-- Number symbols look for a currency, and make do with the root locale's. -->
                    <exclude>%regex[.*/icudata/curr/(?!root|pool|supplementalData).*]</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/lang/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/rbnf/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/region/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/translit/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/zone/**</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/*.cfu</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/*.nrm</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/*.spp</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/unames.icu</exclude>
                    <exclude>com/ibm/icu/impl/data/icudata/zoneinfo64.res</exclude>
                    <exclude>com/ibm/icu/impl/breakiter/**</exclude>
                    <exclude>com/ibm/icu/impl/coll/**</exclude>
                    <exclude>com/ibm/icu/impl/duration/**</exclude>
                    <exclude>com/ibm/icu/message2/**</exclude>
                  </excludes>
                </filter>
              </filters>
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
            <configuration>
              <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
              <!-- The plain classes and the whole of ICU are what the jar is compared with. -->
              <classesDirectory>${project.build.outputDirectory}</classesDirectory>
              <systemPropertyVariables>
                <humanize.jar>${project.build.directory}/${project.build.finalName}.jar</humanize.jar>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
