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

  <artifactId>json-dom</artifactId>
  <name>Sluice JSON tree</name>
  <description>JSON trees in flat arenas, with pointers, patches, editing and binding to Java types.</description>

  <properties>
    <maven.install.skip>false</maven.install.skip>
    <maven.deploy.skip>false</maven.deploy.skip>
    <lint.nullaway>ERROR</lint.nullaway>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.sluicejson</groupId>
      <artifactId>json-core</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.erdtman</groupId>
      <artifactId>java-json-canonicalization</artifactId>
      <version>1.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava-testlib</artifactId>
      <version>33.8.0-jre</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.vintage</groupId>
      <artifactId>junit-vintage-engine</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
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

  <profiles>
    <profile>
      <!-- Installs the library in a repository of its own, and builds src/it/consumer against it. -->
      <id>consumer-test</id>
      <activation>
        <property>
          <name>!skipTests</name>
        </property>
      </activation>
      <properties>
        <consumer.repository>${project.build.directory}/it-repository</consumer.repository>
        <consumer.compiler-plugin>3.16.0</consumer.compiler-plugin>
        <consumer.exec-plugin>3.6.4</consumer.exec-plugin>
      </properties>
      <build>
        <plugins>
          <plugin>
            <!-- The invoker installs the parent POM as well, which users do not get. -->
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <id>remove-parent</id>
                <phase>integration-test</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
                <configuration>
                  <excludeDefaultDirectories>true</excludeDefaultDirectories>
                  <filesets>
                    <fileset>
                      <directory>${consumer.repository}/org/sluicejson/sluice-json</directory>
                    </fileset>
                  </filesets>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-invoker-plugin</artifactId>
            <version>3.10.1</version>
            <configuration>
              <localRepositoryPath>${consumer.repository}</localRepositoryPath>
            </configuration>
            <executions>
              <execution>
                <id>install-library</id>
                <goals>
                  <goal>install</goal>
                </goals>
                <configuration>
                  <!-- Copied from the usual repository, so that each build need not download them. -->
                  <extraArtifacts>
                    <extraArtifact>org.apache.maven.plugins:maven-compiler-plugin:${consumer.compiler-plugin}:maven-plugin</extraArtifact>
                    <extraArtifact>org.codehaus.mojo:exec-maven-plugin:${consumer.exec-plugin}:maven-plugin</extraArtifact>
                  </extraArtifacts>
                </configuration>
              </execution>
              <execution>
                <id>run-consumer</id>
                <phase>post-integration-test</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
                  <streamLogsOnFailures>true</streamLogsOnFailures>
                  <goals>
                    <goal>compiler:compile</goal>
                    <goal>exec:exec@class-path</goal>
                    <goal>exec:exec@module-path</goal>
                  </goals>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
