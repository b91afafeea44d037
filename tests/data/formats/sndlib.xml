<?xml version="1.0" encoding="UTF-8"?>
<network xmlns="http://sndlib.zib.de/network" version="1.0">
 <networkStructure>
  <nodes coordinatesType="geographical">
   <node id="Montevideo"><coordinates><x>-56.164</x><y>-34.901</y></coordinates></node>
   <node id="Paysandú"><coordinates><x>-58.076</x><y>-32.321</y></coordinates></node>
   <node id="Salto"><coordinates><x>-57.967</x><y>-31.383</y></coordinates></node>
   <node id="Rivera"><coordinates><x>-55.551</x><y>-30.905</y></coordinates></node>
  </nodes>
  <links>
   <link id="L0">
    <source>Montevideo</source><target>Paysandú</target><setupCost>378.5</setupCost>
    <additionalModules><addModule><capacity>155</capacity><cost>9</cost></addModule></additionalModules>
   </link>
   <link id="L1">
    <source>Paysandú</source><target>Salto</target><setupCost>118</setupCost>
   </link>
   <link id="L2">
    <source>Salto</source><target>Rivera</target><setupCost>335.25</setupCost>
   </link>
   <link id="L3">
    <source>Rivera</source><target>Montevideo</target><setupCost>1501</setupCost>
   </link>
   <link id="L4">
    <source>Montevideo</source><target>Salto</target><setupCost>496</setupCost>
   </link>
  </links>
 </networkStructure>
 <demands>
  <demand id="D0"><source>Montevideo</source><target>Salto</target><demandValue>195</demandValue></demand>
 </demands>
</network>
