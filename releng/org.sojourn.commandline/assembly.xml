<?xml version="1.0" encoding="UTF-8"?>
<!--
  Merges the very bundles that the workbench runs into one jar. Signatures are dropped, since the
  JVM neither starts quickly from signed jars nor shares their classes.
-->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>all</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <containerDescriptorHandlers>
    <containerDescriptorHandler>
      <handlerName>metaInf-services</handlerName>
    </containerDescriptorHandler>
    <!-- Each EMF bundle keeps its messages in a file of this one name. -->
    <containerDescriptorHandler>
      <handlerName>file-aggregator</handlerName>
      <configuration>
        <filePattern>plugin\.properties</filePattern>
        <outputPath>plugin.properties</outputPath>
      </configuration>
    </containerDescriptorHandler>
  </containerDescriptorHandlers>

  <dependencySets>
    <dependencySet>
      <!-- Tycho gives the target platform's bundles a scope that only this one takes in. -->
      <scope>test</scope>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveDependencies>false</useTransitiveDependencies>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>META-INF/*.SF</exclude>
          <exclude>META-INF/*.RSA</exclude>
          <exclude>META-INF/*.DSA</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>module-info.class</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
