<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.argand</groupId>
    <artifactId>argand</artifactId>
    <version>1.0.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.argand.tests</artifactId>
  <!-- Plain JUnit, outside Equinox. The manifest only tells Tycho which bundles go on the class path. -->
  <packaging>eclipse-plugin</packaging>

  <properties>
    <argand.system>linux/gtk/x86_64</argand.system>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <release>21</release>
          <proc>none</proc>
        </configuration>
        <executions>
          <execution>
            <id>tests</id>
            <phase>test-compile</phase>
            <goals><goal>testCompile</goal></goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- A locale with decimal commas and a dotless i, so that code which depends on the locale fails here. -->
          <argLine>-Duser.language=tr -Duser.country=TR -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED</argLine>
          <includes>
            <include>**/*Test.java</include>
            <include>**/*IT.java</include>
          </includes>
          <forkCount>2</forkCount>
          <systemPropertyVariables>
            <argand.product>${argand.root}/releng/org.argand.product/target/products/argand/${argand.system}</argand.product>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>tests</id>
            <phase>test</phase>
            <goals><goal>test</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- Benchmarks share the tests' helpers, and so need JUnit too. -->
      <plugin>
        <groupId>org.apache.maven.plugins</groupId>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <includeGroupIds>org.junit,org.opentest4j</includeGroupIds>
              <outputDirectory>${project.build.directory}/lib</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>mac</id>
      <activation><os><family>mac</family></os></activation>
      <properties><argand.system>macosx/cocoa/${os.arch}/Eclipse.app/Contents/Eclipse</argand.system></properties>
    </profile>
  </profiles>
</project>
