<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type
        id="org.sojourn.ui.model"
        name="Sojourn Model"
        base-type="org.eclipse.core.runtime.text"
        file-extensions="sjn"
        default-charset="UTF-8"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding
        contentTypeId="org.sojourn.ui.model"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.sojourn.ui.model" icon="icons/model.svg"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="org.sojourn.ui.views" name="Sojourn"/>
    <view
        id="org.sojourn.ui.results"
        name="Results"
        category="org.sojourn.ui.views"
        icon="icons/results.svg"
        class="org.sojourn.ui.ResultsView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective
        id="org.sojourn.ui.perspective"
        name="Sojourn"
        icon="icons/model.svg"
        class="org.sojourn.ui.Perspective"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command
        id="org.sojourn.ui.analyse"
        name="Analyse Model"
        defaultHandler="org.sojourn.ui.AnalyseHandler">
      <commandParameter id="analysis" name="Constant of Analysis" optional="false"/>
      <commandParameter id="ask" name="Whether to ask for the options" optional="true"/>
    </command>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester
        id="org.sojourn.ui.modelTester"
        namespace="org.sojourn.ui"
        properties="isModel"
        type="java.lang.Object"
        class="org.sojourn.ui.ModelTester"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="org.sojourn.ui.menu" label="Sojourn" icon="icons/model.svg">
        <visibleWhen checkEnabled="false">
          <or>
            <with variable="activePart">
              <test property="org.sojourn.ui.isModel" forcePluginActivation="true"/>
            </with>
            <with variable="selection">
              <test property="org.sojourn.ui.isModel" forcePluginActivation="true"/>
            </with>
          </or>
        </visibleWhen>
        <command
            id="org.sojourn.ui.menu.steady"
            commandId="org.sojourn.ui.analyse"
            label="Steady State">
          <parameter name="analysis" value="STEADY"/>
        </command>
        <command
            id="org.sojourn.ui.menu.steadyWithOptions"
            commandId="org.sojourn.ui.analyse"
            label="Steady State with Options...">
          <parameter name="analysis" value="STEADY"/>
          <parameter name="ask" value="true"/>
        </command>
        <command
            id="org.sojourn.ui.menu.transient"
            commandId="org.sojourn.ui.analyse"
            label="Transient...">
          <parameter name="analysis" value="TRANSIENT"/>
          <parameter name="ask" value="true"/>
        </command>
        <command
            id="org.sojourn.ui.menu.meanTime"
            commandId="org.sojourn.ui.analyse"
            label="Mean Time...">
          <parameter name="analysis" value="MEAN_TIME"/>
          <parameter name="ask" value="true"/>
        </command>
        <command
            id="org.sojourn.ui.menu.path"
            commandId="org.sojourn.ui.analyse"
            label="Path...">
          <parameter name="analysis" value="PATH"/>
          <parameter name="ask" value="true"/>
        </command>
        <separator name="structure" visible="true"/>
        <command
            id="org.sojourn.ui.menu.classes"
            commandId="org.sojourn.ui.analyse"
            label="State Classes">
          <parameter name="analysis" value="CLASSES"/>
        </command>
        <command
            id="org.sojourn.ui.menu.classesWithOptions"
            commandId="org.sojourn.ui.analyse"
            label="State Classes with Options...">
          <parameter name="analysis" value="CLASSES"/>
          <parameter name="ask" value="true"/>
        </command>
        <command
            id="org.sojourn.ui.menu.bounds"
            commandId="org.sojourn.ui.analyse"
            label="Time Bounds...">
          <parameter name="analysis" value="BOUNDS"/>
          <parameter name="ask" value="true"/>
        </command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
