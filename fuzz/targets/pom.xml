<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.symantics</groupId>
    <artifactId>symantics-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>symantics-fuzz</artifactId>
  <description>Jazzer's targets for the parsers.</description>

  <dependencies>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-pcf</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-cat</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.symantics</groupId>
      <artifactId>symantics-cel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer</artifactId>
      <version>0.30.0</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <!-- The readers' tests have a syntax with every kind of parameter and notation. CEL's have the checks. -->
              <compileSourceRoots>
                <root>${project.build.sourceDirectory}</root>
                <root>${project.basedir}/../../serialize/src/test/java</root>
                <root>${project.basedir}/../../languages/cel/src/test/java</root>
              </compileSourceRoots>
              <includes>
                <include>dev/symantics/fuzz/*.java</include>
                <include>example/notes/NotesSym.java</include>
                <include>example/printing/AnyInput.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.9.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
              <regenerateFile>true</regenerateFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
