<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dtn</groupId>
    <artifactId>org.dtn.parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>org.dtn.lang.ide</artifactId>
  <description>The language server.</description>

  <properties>
    <!-- Written by the build of org.dtn.lang, from the grammar. -->
    <generated>${project.basedir}/../org.dtn.lang/target/xtext/ide</generated>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dtn</groupId>
      <artifactId>org.dtn.lang</artifactId>
    </dependency>
    <dependency>
      <groupId>org.dtn</groupId>
      <artifactId>org.dtn.report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.ide</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${generated}</directory>
        <includes>
          <include>**/*.tokens</include>
        </includes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>build-helper-maven-plugin</artifactId>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals>
              <goal>add-source</goal>
            </goals>
            <configuration>
              <sources>
                <source>${generated}</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
