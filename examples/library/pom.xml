<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>fit-one-file</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>21</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency><groupId>org.argand</groupId><artifactId>org.argand.formats</artifactId><version>1.0.0-SNAPSHOT</version></dependency>
    <dependency><groupId>org.argand</groupId><artifactId>org.argand.fitting</artifactId><version>1.0.0-SNAPSHOT</version></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration><mainClass>FitOneFile</mainClass></configuration>
      </plugin>
    </plugins>
  </build>
</project>
