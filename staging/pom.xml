<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.symantics</groupId>
    <artifactId>symantics-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>symantics-staging</artifactId>
  <description>Typed code values and compilation to JVM bytecode.</description>

  <dependencies>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-ext-bool-fix</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-util</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-ext-mul</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-serialize</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-test-forms</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
