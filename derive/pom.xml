<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.symantics</groupId>
    <artifactId>symantics-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>symantics-derive</artifactId>
  <description>The annotation processor that derives forms from a syntax interface.</description>

  <dependencies>
    <dependency>
      <groupId>com.palantir.javapoet</groupId>
      <artifactId>javapoet</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <!-- Every other module runs this processor. It cannot run on itself, so the slot takes a harmless jar. -->
    <processor.group>org.jspecify</processor.group>
    <processor.artifact>jspecify</processor.artifact>
    <processor.version>${jspecify.version}</processor.version>
  </properties>
</project>
