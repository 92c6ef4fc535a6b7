<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sluicejson</groupId>
    <artifactId>sluice-json</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../../pom.xml</relativePath>
  </parent>

  <artifactId>json-jsonp</artifactId>
  <name>Sluice JSON for Jakarta JSON-P</name>
  <description>A provider of Jakarta JSON Processing 2.1.</description>

  <properties>
    <maven.install.skip>false</maven.install.skip>
    <maven.deploy.skip>false</maven.deploy.skip>
    <lint.nullaway>ERROR</lint.nullaway>
    <tck.version>2.1.1</tck.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sluicejson</groupId>
      <artifactId>json-dom</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.json</groupId>
      <artifactId>jakarta.json-api</artifactId>
      <version>${jsonp.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.json</groupId>
      <artifactId>jakarta.json-tck-tests</artifactId>
      <version>${tck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>jakarta.json</groupId>
      <artifactId>jakarta.json-tck-tests-pluggability</artifactId>
      <version>${tck.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <!-- The TCK's signature test runs this tool. -->
      <groupId>org.netbeans.tools</groupId>
      <artifactId>sigtest-maven-plugin</artifactId>
      <version>1.6</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.parsson</groupId>
      <artifactId>parsson</artifactId>
      <version>${parsson.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.yasson</groupId>
      <artifactId>yasson</artifactId>
      <version>3.0.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <classpathDependencyExcludes>jakarta.json:jakarta.json-tck-tests-pluggability</classpathDependencyExcludes>
            </configuration>
          </execution>
          <execution>
            <!-- Ours is the only provider here, so the API cannot fall back on another. -->
            <id>tck</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <dependenciesToScan>jakarta.json:jakarta.json-tck-tests</dependenciesToScan>
              <testClassesDirectory>${project.build.directory}/tck</testClassesDirectory>
              <classpathDependencyExcludes>
                <exclude>jakarta.json:jakarta.json-tck-tests-pluggability</exclude>
                <exclude>org.eclipse.parsson:parsson</exclude>
              </classpathDependencyExcludes>
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
              <argLine>"-Djava.io.tmpdir=${project.build.directory}"</argLine>
              <systemPropertyVariables>
                <jimage.dir>${project.build.directory}/jimage</jimage.dir>
                <signature.sigTestClasspath>${settings.localRepository}/jakarta/json/jakarta.json-api/${jsonp.version}/jakarta.json-api-${jsonp.version}.jar${path.separator}${project.build.directory}/jimage/java.base</signature.sigTestClasspath>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <!-- These tests bring a provider, which must come before ours on the class path. -->
            <id>tck-pluggability</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <dependenciesToScan>jakarta.json:jakarta.json-tck-tests-pluggability</dependenciesToScan>
              <testClassesDirectory>${project.build.directory}/tck</testClassesDirectory>
              <classesDirectory>${project.build.directory}/tck</classesDirectory>
              <additionalClasspathElements>${project.build.outputDirectory}</additionalClasspathElements>
              <classpathDependencyExcludes>org.eclipse.parsson:parsson</classpathDependencyExcludes>
              <redirectTestOutputToFile>true</redirectTestOutputToFile>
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
