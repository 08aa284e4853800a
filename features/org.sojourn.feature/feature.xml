<?xml version="1.0" encoding="UTF-8"?>
<feature
    id="org.sojourn.feature"
    label="Sojourn"
    version="0.1.0.qualifier"
    provider-name="Sojourn">
  <description>
    Analysis of stochastic preemptive time Petri nets in Eclipse.
  </description>

  <includes id="org.sojourn.core.feature" version="0.0.0"/>

  <plugin id="org.sojourn.ui" version="0.0.0"/>
</feature>
