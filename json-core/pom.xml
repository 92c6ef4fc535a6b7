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

  <artifactId>json-core</artifactId>
  <name>Sluice JSON core</name>
  <description>JSON without a tree: an incremental event parser, pull reading and writing.</description>

  <properties>
    <maven.install.skip>false</maven.install.skip>
    <maven.deploy.skip>false</maven.deploy.skip>
    <lint.nullaway>ERROR</lint.nullaway>
  </properties>

  <dependencies>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- Apart from the rest, since javac's warning about an incubating module has no switch of its own. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>vector-kernels</id>
            <phase>process-classes</phase>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <compileSourceRoots>
                <root>${project.basedir}/src/main/java</root>
                <root>${project.basedir}/src/vector/java</root>
              </compileSourceRoots>
              <includes>
                <include>module-info.java</include>
                <include>**/VectorKernels.java</include>
              </includes>
              <!-- The release option hides what the API inherits from the JDK's internals. -->
              <release combine.self="override"/>
              <source>17</source>
              <target>17</target>
              <proc>none</proc>
              <showWarnings>false</showWarnings>
              <annotationProcessorPaths combine.self="override"/>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=org.sluicejson.core=jdk.incubator.vector</arg>
                <arg>-Xlint:none</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <!-- Late, so that the kernels reach the sources jar but not the main compilation. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>vector-sources</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>src/vector/java</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>with-vectors</id>
            <phase>integration-test</phase>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <argLine>--add-modules=jdk.incubator.vector -Dsluice.vector.delay=0</argLine>
              <reportNameSuffix>vector</reportNameSuffix>
              <!-- The kernels allocate until they are compiled. -->
              <excludes>
                <exclude>*AllocationTest</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
