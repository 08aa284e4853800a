<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.1.0" name="org.sojourn.engine.restricted">
  <implementation class="org.sojourn.engine.restricted.RestrictedEngine"/>
  <service>
    <provide interface="org.sojourn.analysis.Engine"/>
  </service>
</scr:component>
