<?xml version="1.0" encoding="UTF-8"?>
<feature
    id="org.sojourn.core.feature"
    label="Sojourn Core"
    version="0.1.0.qualifier"
    provider-name="Sojourn">
  <description>
    The language and the engines, which the command line and the workbench share.
  </description>

  <plugin id="org.sojourn.analysis" version="0.0.0"/>
  <plugin id="org.sojourn.math" version="0.0.0"/>
  <plugin id="org.sojourn.calculus" version="0.0.0"/>
  <plugin id="org.sojourn.markov" version="0.0.0"/>
  <plugin id="org.sojourn.engine.forward" version="0.0.0"/>
  <plugin id="org.sojourn.engine.markov" version="0.0.0"/>
  <plugin id="org.sojourn.engine.restricted" version="0.0.0"/>
  <plugin id="org.sojourn.engine.regenerative" version="0.0.0"/>
  <plugin id="org.sojourn.engine.simulation" version="0.0.0"/>
  <plugin id="org.sojourn.engine.zones" version="0.0.0"/>
  <plugin id="org.sojourn.model" version="0.0.0"/>
  <plugin id="org.sojourn.language" version="0.0.0"/>
  <plugin id="org.sojourn.compiler" version="0.0.0"/>
  <plugin id="org.sojourn.report" version="0.0.0"/>
  <plugin id="org.sojourn.request" version="0.0.0"/>
</feature>
