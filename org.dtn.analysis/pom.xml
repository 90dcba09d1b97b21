<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dtn</groupId>
    <artifactId>org.dtn.parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>org.dtn.analysis</artifactId>
  <description>The flat model, zones, algorithms, runs and the replayer, in plain Java.</description>

  <properties>
    <!-- The comparisons with regions run long enough for the optimizing compiler. -->
    <argLine>-XX:+UseSerialGC</argLine>
  </properties>
</project>
