<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sluicejson</groupId>
    <artifactId>sluice-json</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>json-fuzz</artifactId>
  <name>Sluice JSON fuzz targets</name>
  <description>Jazzer targets that check results on generated input.</description>

  <properties>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <!-- Jazzer attaches an agent, and its start-up is quicker without the optimising compiler. -->
    <argLine>-XX:+EnableDynamicAgentLoading -XX:TieredStopAtLevel=1</argLine>
    <!-- Only the profile "stress" generates jcstress's harness. -->
    <maven.compiler.proc>none</maven.compiler.proc>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sluicejson</groupId>
      <artifactId>json-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.sluicejson</groupId>
      <artifactId>json-dom</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.sluicejson</groupId>
      <artifactId>json-interop</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
      <version>2.15.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.json.bind</groupId>
      <artifactId>jakarta.json.bind-api</artifactId>
      <version>3.0.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.erdtman</groupId>
      <artifactId>java-json-canonicalization</artifactId>
      <version>1.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <version>0.30.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jcstress</groupId>
      <artifactId>jcstress-core</artifactId>
      <version>0.16</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The classes that Catalog lends to the fuzzer. The fuzz script names these too. -->
          <additionalClasspathElements>
            <element>${sluice.root}/json-dom/target/test-classes</element>
            <element>${sluice.root}/json-dom/interop/target/test-classes</element>
          </additionalClasspathElements>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Tells the fuzz script where the classes are. -->
      <id>classpath</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <version>3.11.0</version>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/classpath.txt</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!--
        How much of the library the fuzz targets reach, written to target/site/jacoco-aggregate:
        mvn -Pcoverage -Dquick -pl json-fuzz -am -Dtest='org/sluicejson/fuzz/**/*Test' package
      -->
      <id>coverage</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <environmentVariables>
                <!-- Replays the working corpus as well as the seeds. -->
                <JAZZER_COVERAGE>1</JAZZER_COVERAGE>
              </environmentVariables>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.jacoco</groupId>
            <artifactId>jacoco-maven-plugin</artifactId>
            <version>0.8.16</version>
            <executions>
              <execution>
                <id>record</id>
                <goals>
                  <goal>prepare-agent</goal>
                </goals>
                <configuration>
                  <append>false</append>
                  <includes>
                    <include>org.sluicejson.*</include>
                  </includes>
                </configuration>
              </execution>
              <execution>
                <id>report</id>
                <phase>package</phase>
                <goals>
                  <goal>report-aggregate</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- With -Dquick, runs the *Stress classes under jcstress. The report is in target/stress/results. -->
      <id>stress</id>
      <properties>
        <maven.compiler.proc>full</maven.compiler.proc>
        <!-- About a second for each test and JVM setting. The strides are short, since a state is costly to make. -->
        <stress.options>-v -f 1 -fsm 1 -iters 1 -time 900 -sc false -af NONE -pth false -strideSize 32 -strideCount 8 -jvmArgs -XX:+UseParallelGC</stress.options>
      </properties>
      <build>
        <!-- Apart, or the classes of an ordinary build would count as up to date. -->
        <directory>${project.basedir}/target/stress</directory>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <testIncludes>
                <include>**/stress/*.java</include>
                <include>**/*Stress.java</include>
              </testIncludes>
            </configuration>
          </plugin>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <version>3.6.4</version>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <workingDirectory>${project.build.directory}</workingDirectory>
                  <classpathScope>test</classpathScope>
                  <commandlineArgs>-classpath %classpath org.openjdk.jcstress.Main ${stress.options}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
