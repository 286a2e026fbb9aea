<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model name="A little of every construct" conversionFactor="one">
    <listOfFunctionDefinitions>
      <functionDefinition id="contact"><math xmlns="http://www.w3.org/1998/Math/MathML"><lambda>
        <bvar><ci>a</ci></bvar><bvar><ci>b</ci></bvar><apply><times/><ci>a</ci><ci>b</ci></apply>
      </lambda></math></functionDefinition>
    </listOfFunctionDefinitions>
    <listOfCompartments><compartment id="town" size="2" spatialDimensions="3" constant="true"/></listOfCompartments>
    <listOfSpecies>
      <species id="S" compartment="town" initialConcentration="45" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="I" compartment="town" initialAmount="1" hasOnlySubstanceUnits="true" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="one" value="1" constant="true"/><parameter id="beta" value="0.01" constant="false"/>
      <parameter id="share" constant="false"/><parameter id="memory" constant="false"/>
    </listOfParameters>
    <listOfInitialAssignments>
      <initialAssignment symbol="memory"><math xmlns="http://www.w3.org/1998/Math/MathML">
        <apply><root/><degree><cn>3</cn></degree><ci>I</ci></apply>
      </math></initialAssignment>
    </listOfInitialAssignments>
    <listOfRules>
      <assignmentRule variable="share"><math xmlns="http://www.w3.org/1998/Math/MathML"><piecewise>
        <piece><cn type="rational">1<sep/>2</cn><apply><gt/><ci>I</ci><cn type="e-notation">2<sep/>1</cn></apply></piece>
        <otherwise><cn>1</cn></otherwise>
      </piecewise></math></assignmentRule>
      <rateRule variable="memory"><math xmlns="http://www.w3.org/1998/Math/MathML"><apply><minus/>
        <apply><csymbol definitionURL="http://www.sbml.org/sbml/symbols/rateOf">rate</csymbol><ci>I</ci></apply><ci>memory</ci>
      </apply></math></rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="infection" reversible="false">
        <listOfReactants><speciesReference id="taken" species="S" stoichiometry="1" constant="true"/></listOfReactants>
        <listOfProducts><speciesReference species="I" stoichiometry="1" constant="true"/></listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML"><apply><times/>
            <ci>k</ci><ci>beta</ci><ci>share</ci><apply><ci>contact</ci><ci>S</ci><ci>I</ci></apply>
          </apply></math>
          <listOfLocalParameters><localParameter id="k" value="2"/></listOfLocalParameters>
        </kineticLaw>
      </reaction>
    </listOfReactions>
    <listOfEvents>
      <event useValuesFromTriggerTime="true">
        <trigger initialValue="false" persistent="true"><math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><geq/><csymbol definitionURL="http://www.sbml.org/sbml/symbols/time">t</csymbol><cn>5</cn></apply>
        </math></trigger>
        <listOfEventAssignments><eventAssignment variable="beta"><math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><divide/><ci>beta</ci><cn>2</cn></apply>
        </math></eventAssignment></listOfEventAssignments>
      </event>
    </listOfEvents>
  </model>
</sbml>
