<?xml version="1.0" encoding="UTF-8"?>
<!-- Laid over the user's own settings. What the user's local repository has is copied from it, but never a snapshot;
     the rest comes by the user's mirrors. -->
<settings>
  <mirrors>
    <!-- A mirror of one name wins over a user's mirror of everything. -->
    <mirror>
      <id>dodai-cache</id>
      <mirrorOf>dodai-cache</mirrorOf>
      <url>@localRepositoryUrl@</url>
    </mirror>
  </mirrors>
  <profiles>
    <profile>
      <id>dodai-cache</id>
      <repositories>
        <repository>
          <id>dodai-cache</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>dodai-cache</id>
          <url>@localRepositoryUrl@</url>
          <releases>
            <checksumPolicy>ignore</checksumPolicy>
          </releases>
          <snapshots>
            <enabled>false</enabled>
          </snapshots>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>dodai-cache</activeProfile>
  </activeProfiles>
</settings>
