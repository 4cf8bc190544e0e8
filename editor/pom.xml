<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.symantics</groupId>
    <artifactId>symantics-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>symantics-editor</artifactId>
  <description>Assistance for those who write in any language, and a language server on top of it.</description>

  <dependencies>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-serialize</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
      <version>0.24.0</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <!-- Only the playground needs these 12 MB, and the command line brings them itself. -->
    <dependency>
      <groupId>org.webjars</groupId>
      <artifactId>ace</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-pcf</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-cel</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
