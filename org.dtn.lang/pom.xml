<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dtn</groupId>
    <artifactId>org.dtn.parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>org.dtn.lang</artifactId>
  <description>The grammar, validation, lowering, the formatter and the exports.</description>

  <properties>
    <generated>${project.build.directory}/xtext</generated>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.dtn</groupId>
      <artifactId>org.dtn.analysis</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase.lib</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xtext.generator</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.common.types</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>org.eclipse.xtext.xbase</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.emf</groupId>
      <artifactId>org.eclipse.emf.mwe2.launch</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.xtext</groupId>
      <artifactId>xtext-antlr-generator</artifactId>
      <version>2.1.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${generated}/runtime</directory>
        <excludes>
          <exclude>**/*.java</exclude>
          <exclude>**/*.g</exclude>
        </excludes>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-from-grammar</id>
            <phase>generate-sources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target xmlns:unless="ant:unless">
                <uptodate property="unchanged" targetfile="${generated}/stamp">
                  <srcfiles dir="${project.basedir}" includes="pom.xml src/**/*.xtext src/**/*.mwe2"/>
                </uptodate>
                <sequential unless:set="unchanged">
                  <delete dir="${generated}"/>
                  <java classname="org.eclipse.emf.mwe2.launch.runtime.Mwe2Launcher" fork="true"
                      outputproperty="generator.log" resultproperty="generator.exit">
                    <classpath>
                      <path refid="maven.compile.classpath"/>
                      <pathelement location="${project.build.sourceDirectory}"/>
                    </classpath>
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <jvmarg value="-Dguice_bytecode_gen_option=DISABLED"/>
                    <arg value="org.dtn.lang.GenerateDtn"/>
                    <arg value="--param"/>
                    <arg value="rootPath=${project.basedir}"/>
                  </java>
                  <!-- The generator is talkative, so it is heard only if it fails or faults the grammar. -->
                  <fail message="${generator.log}">
                    <condition>
                      <or>
                        <isfailure code="${generator.exit}"/>
                        <matches string="${generator.log}" pattern="(warning|error)\([0-9]+\)"/>
                      </or>
                    </condition>
                  </fail>
                  <touch file="${generated}/stamp"/>
                </sequential>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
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
                <source>${generated}/runtime</source>
              </sources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.xtext</groupId>
        <artifactId>xtend-maven-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.directory}/generated-sources/xtend</outputDirectory>
              <javaSourceVersion>17</javaSourceVersion>
              <writeTraceFiles>false</writeTraceFiles>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
